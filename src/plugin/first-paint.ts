import type { HtmlTags } from '@docusaurus/types';
import { defaultChoices, firstVisitChoices, withDerived } from '../template/choices.ts';
import type { Declaration } from '../template/declaration.ts';
import { PRESET_PARAMETER } from '../template/site-data.ts';
import { STORED_STATE_VERSION } from '../template/stored-state.ts';

/** Hides what `Conditional` has marked for other options than those that `<html>` names, or those of a first visit. */
function styleSheet(declaration: Declaration): string {
  const firstVisit = withDerived(declaration, firstVisitChoices(declaration));
  const hidden = [...declaration.choices, ...declaration.derived].flatMap(({ name, options }) => {
    const unless = (option = ''): string => `[data-when-${name}]:not([data-when-${name}~="${option}"])`;
    return [
      `html:not([data-choice-${name}]) ${unless(firstVisit[name])}`,
      ...options.map(({ value }) => `html[data-choice-${name}="${value}"] ${unless(value)}`),
    ];
  });
  return hidden.length > 0 ? `${hidden.join(',')}{display:none!important}` : '';
}

/** What `openingChoices` does, before any bundle has loaded. A test holds the two together. */
const SCRIPT = `function (root, site) {
  root.setAttribute('data-lockstep-script', '');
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

export function firstPaintScript(declaration: Declaration, storageKey: string): string {
  const site = {
    storageKey,
    version: STORED_STATE_VERSION,
    parameter: PRESET_PARAMETER,
    defaults: defaultChoices(declaration),
    firstVisit: firstVisitChoices(declaration),
    options: declaration.choices.map(({ name, options }) => [name, options.map(({ value }) => value)]).reverse(),
    derived: declaration.derived,
    conflicts: declaration.conflicts.map(({ when }) => when),
    presets: declaration.presets.map(({ name, choices }) => ({ name, choices })),
  };
  return `(${SCRIPT})(document.documentElement, ${JSON.stringify(site).replaceAll('<', '\\u003c')});`;
}

/** A style sheet and a script that show the reader's route from the first paint, and a first visit's without scripts. */
export function firstPaintTags(declaration: Declaration, storageKey: string): HtmlTags {
  const style = styleSheet(declaration);
  return [
    ...(style ? [{ tagName: 'style', innerHTML: style }] : []),
    { tagName: 'script', innerHTML: firstPaintScript(declaration, storageKey) },
  ];
}
