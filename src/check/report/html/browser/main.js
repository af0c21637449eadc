import { count } from './elements.js';
import { filterPages } from './filter.js';
import { pageView } from './page-view.js';
import { findingsIn, PAGES_AT_ONCE } from './shown.js';
import { unpack } from './unpack.js';

/** Up to this many pages are open from the start. */
const FEW_PAGES = 3;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

const allPages = unpack(JSON.parse(byId('data').textContent));
const form = /** @type {HTMLFormElement} */ (document.querySelector('form'));
const fields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...form.querySelectorAll('[name]')]);
const [list, more] = [byId('list'), byId('more')];
let matching = allPages;

function showMore() {
  const shown = list.childElementCount;
  const added = matching
    .slice(shown, shown + PAGES_AT_ONCE)
    .map((page) => pageView(page, matching.length <= FEW_PAGES));
  list.append(...added);
  const left = matching.length - list.childElementCount;
  more.hidden = left === 0;
  more.textContent = `Show more (${count(left, 'page')} left)`;
  return added;
}

const chosenFilters = () =>
  new URLSearchParams(fields.filter(({ value }) => value).map(({ name, value }) => [name, value]));

function showMatches() {
  matching = filterPages(allPages, chosenFilters());
  const findings = findingsIn(matching.flatMap(({ entries }) => entries));
  byId('matches').textContent =
    findings > 0
      ? `${count(findings, 'finding')} on ${count(matching.length, 'page')}`
      : 'Nothing matches these filters.';
  list.replaceChildren();
  showMore();
}

/** The address holds the filters, so that a view can be passed on and the table's links can set them. */
function readAddress() {
  const filters = new URLSearchParams(location.hash.slice(1));
  for (const field of fields) {
    field.value = filters.get(field.name) ?? '';
    // A list that lacks the value would be left blank.
    field.value ||= '';
  }
  showMatches();
  if (chosenFilters().size > 0) goToPages();
}

function goToPages() {
  byId('pages').focus({ preventScroll: true });
  byId('pages').scrollIntoView();
}

function applyForm() {
  showMatches();
  history.replaceState(null, '', `#${chosenFilters()}`);
}

form.addEventListener('input', applyForm);
form.addEventListener('submit', (event) => event.preventDefault());
byId('clear').addEventListener('click', () => {
  form.reset();
  applyForm();
});
more.addEventListener('click', () => showMore()[0]?.querySelector('summary')?.focus());
byId('skip').addEventListener('click', (event) => {
  event.preventDefault();
  goToPages();
});
// A link to the filters that are set already changes no address.
document.querySelector('table')?.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLAnchorElement && target.hash === location.hash) goToPages();
});
addEventListener('hashchange', readAddress);
byId('browser').hidden = false;
readAddress();
