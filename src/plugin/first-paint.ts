import type { HtmlTags } from '@docusaurus/types';
import { defaultChoices, firstVisitChoices, withDerived } from '../template/choices.ts';
import type { Declaration } from '../template/declaration.ts';
import { PRESET_PARAMETER } from '../template/site-data.ts';
import { STORED_STATE_VERSION } from '../template/stored-state.ts';
import type { FrozenVersion } from '../tutorial/frozen-versions.ts';

type Versions = [FrozenVersion, Declaration][];

/** Frozen versions whose choices open in the same way, and not as today's do. */
interface Group {
  declaration: Declaration;
  /** Selects what Docusaurus puts in the head of their pages, to tell a search engine the version. */
  marks: string;
}

/** All that the script needs of a declaration. */
function routesOf(declaration: Declaration): object {
  return {
    defaults: defaultChoices(declaration),
    firstVisit: firstVisitChoices(declaration),
    options: declaration.choices.map(({ name, options }) => [name, options.map(({ value }) => value)]).reverse(),
    derived: declaration.derived,
    conflicts: declaration.conflicts.map(({ when }) => when),
    presets: declaration.presets.map(({ name, choices }) => ({ name, choices })),
  };
}

function groupsOf(current: Declaration, versions: Versions): Group[] {
  const keyOf = (declaration: Declaration): string => JSON.stringify(routesOf(declaration));
  const groups = new Map<string, Group>();
  for (const [{ instance, name }, declaration] of versions) {
    const mark = `meta[name=docusaurus_tag][content=${JSON.stringify(`docs-${instance}-${name}`)}]`;
    const earlier = groups.get(keyOf(declaration))?.marks;
    groups.set(keyOf(declaration), { declaration, marks: earlier ? `${earlier},${mark}` : mark });
  }
  groups.delete(keyOf(current));
  return [...groups.values()];
}

const hide = (selectors: string[]): string =>
  selectors.length > 0 ? `${[...new Set(selectors)].join(',')}{display:none!important}` : '';

const unless = (name: string, option = ''): string => `[data-when-${name}]:not([data-when-${name}~="${option}"])`;

/** Hides what `Conditional` has marked for other options than those that `<html>` names, or those of a first visit. */
function styleSheet(current: Declaration, groups: Group[]): string {
  const chosen = [current, ...groups.map(({ declaration }) => declaration)]
    .flatMap(({ choices, derived }) => [...choices, ...derived])
    .flatMap(({ name, options }) =>
      options.map(({ value }) => `html[data-choice-${name}="${value}"] ${unless(name, value)}`),
    );
  const withoutScript = (declaration: Declaration, pages: string): string[] =>
    Object.entries(withDerived(declaration, firstVisitChoices(declaration))).map(
      ([name, option]) => `html${pages}:not([data-choice-${name}]) ${unless(name, option)}`,
    );
  const otherPages = groups.length > 0 ? `:not(:has(${groups.map(({ marks }) => marks).join(',')}))` : '';
  return [
    hide(chosen),
    hide(withoutScript(current, otherPages)),
    ...groups.map(({ declaration, marks }) => hide(withoutScript(declaration, `:has(${marks})`))),
  ].join('');
}

/** What `openingChoices` does, before any bundle has loaded. A test holds the two together. */
const SCRIPT = `function (root, site) {
  root.setAttribute('data-lockstep-script', '');
  Object.assign(site, site.frozen.find(({ marks }) => root.querySelector(marks)));
  var holds = (when, choices) => Object.keys(when).every((name) => when[name].includes(choices[name]));
  var withDerived = (choices) => site.derived.reduce(
    (all, { name, options }) => ({ ...all, [name]: options.find(({ when }) => holds(when, choices)).value }), choices);
  var isOffered = (choices) => !site.conflicts.some((when) => holds(when, withDerived(choices)));
  var choices = site.firstVisit;
  try {
    var stored = JSON.parse(localStorage.getItem(site.storageKey));
    if (stored.constructor === Object && !(stored.version > site.version)) {
      choices = { ...site.defaults };
      for (var [name, options] of site.options) {
        if (options.includes(stored.choices[name])) choices[name] = stored.choices[name];
      }
      root.toggleAttribute('data-has-ticks', Object.values(stored.ticks).flat().length > 0);
    }
  } catch (blockedOrCorrupt) {}
  var neighbours = site.options.flatMap(([name, options]) => options.map((value) => ({ ...choices, [name]: value })));
  choices = [choices, ...neighbours, site.defaults].find(isOffered);
  var linked = site.presets.find(({ name }) => name === new URLSearchParams(location.search).get(site.parameter));
  if (linked) choices = [choices, site.defaults].map((base) => ({ ...base, ...linked.choices })).find(isOffered);

  var preset = site.presets.find((one) => Object.keys(one.choices).every((name) => choices[name] === one.choices[name]));
  root.setAttribute('data-preset', preset ? preset.name : '');
  Object.entries(withDerived(choices)).forEach(([name, value]) => root.setAttribute('data-choice-' + name, value));
  var parsing = new MutationObserver(() => root.querySelectorAll('.lockstep-choice input').forEach((radio) => {
    radio.checked = radio.value === (choices[radio.name] || root.getAttribute('data-preset'));
  }));
  parsing.observe(root, { childList: true, subtree: true });
  document.addEventListener('readystatechange', () => parsing.disconnect());
}`;

const SCRIPT_WITHOUT_CHOICES = "document.documentElement.setAttribute('data-lockstep-script', '');";

export function firstPaintScript(current: Declaration, storageKey: string, groups: Group[] = []): string {
  const site = {
    storageKey,
    version: STORED_STATE_VERSION,
    parameter: PRESET_PARAMETER,
    ...routesOf(current),
    frozen: groups.map(({ declaration, marks }) => ({ marks, ...routesOf(declaration) })),
  };
  return `(${SCRIPT})(document.documentElement, ${JSON.stringify(site).replaceAll('<', '\\u003c')});`;
}

/** A style sheet and a script that show the reader's route from the first paint, and a first visit's without scripts. */
export function firstPaintTags(current: Declaration, storageKey: string, versions: Versions): HtmlTags {
  const groups = groupsOf(current, versions);
  const style = styleSheet(current, groups);
  if (!style) return { tagName: 'script', innerHTML: SCRIPT_WITHOUT_CHOICES };
  return [
    { tagName: 'style', innerHTML: style },
    { tagName: 'script', innerHTML: firstPaintScript(current, storageKey, groups) },
  ];
}
