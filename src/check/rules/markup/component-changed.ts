import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { findInlinedCode } from '../../compare/inlined-code.ts';
import { namesDefinedIn } from '../../read/markup/imports.ts';
import { matchesIn, perPage, positionOf, proseOf } from '../../read/markup/prose.ts';
import { closedNamesOf, isComponent, tagsOf, type Tag } from '../../read/markup/tags.ts';
import { quote, type Draft, type LineFix, type Rule } from '../rule.ts';
import { renamedElements } from './element-names.ts';
import { compareProperties } from './properties.ts';
import { beside, bySection, lineAt, without } from './shared.ts';

const MAX_RENAMED = 50;

const nameOf = ({ name }: Tag): string => name;

/** `<T>` and `<Your name>` in Markdown are text. A component closes itself, or is closed. */
const componentsOf = perPage((page): Tag[] =>
  tagsOf(page).filter((tag) => isComponent(tag) && (tag.text.endsWith('/>') || closedNamesOf(page).has(tag.name))),
);

/** The components of the original that stand under a name which the original never uses. */
export function renamedComponents(pair: PagePair): Map<string, [ours: Tag, theirs: Tag]> {
  const { original, translation } = pair;
  const theirs = componentsOf(original.page);
  const known = new Set(tagsOf(original.page).map(nameOf));
  const isNew = ({ name }: Tag): boolean =>
    !known.has(name) &&
    (closedNamesOf(translation.page).has(name) || /^[^a-z]/.test(name) || known.has(capitalised(name)));
  const renamed = new Map<string, [Tag, Tag]>();
  const inSmallLetters = new Set([...known].map((name) => name.toLowerCase()));
  const candidates = new Set(
    tagsOf(translation.page).filter((tag) => isNew(tag) && (isComponent(tag) || inSmallLetters.has(tag.name))),
  );
  if (theirs.length === 0 || candidates.size === 0) return renamed;
  const defined = namesDefinedIn(translation.page);
  const ours = [...new Set([...componentsOf(translation.page), ...candidates])];
  for (const section of bySection(pair, theirs, ours)) {
    const [lost, gained] = [
      without(section.theirs, section.ours, nameOf),
      without(section.ours, section.theirs, nameOf),
    ];
    for (const [index, tag] of lost.length === gained.length ? gained.entries() : [])
      if (candidates.has(tag) && !defined.has(tag.name) && !renamed.has(tag.name))
        renamed.set(tag.name, [tag, lost[index] as Tag]);
  }
  return renamed;
}

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function renaming(page: Page, from: string, to: string): LineFix[] {
  const tag = new RegExp(`(?<=</?)${from.replaceAll('.', '\\.')}(?![\\p{L}\\d_.-])`, 'gu');
  const lines = new Set(matchesIn(page, tag).map(({ index }) => positionOf(page, { offset: index }).line));
  return [...lines].map((line) => ({ line, count: 1, lines: [lineAt(page, line).replace(tag, to)] }));
}

/** `| <Check /> |`, for which a translation may have a character. */
const isMarkInTable = (page: Page, tag: Tag): boolean =>
  /^<\w+ ?\/>$/.test(tag.text) && lineAt(page, positionOf(page, tag).line).trimStart().startsWith('|');

/** Whether the section round a line has a copy of code that the original includes, and so no use for tabs round that. */
function heldInlinedCode(pair: PagePair, line: number): boolean {
  const section = pair.translation.page.headings.filter((heading) => heading.line <= line).length;
  return [...findInlinedCode(pair)].some((block) => block.section === section);
}

function findLost(pair: PagePair, theirs: Tag[], ours: Tag[], explained: Set<string>): Draft[] {
  const lostOnPage = new Set(without(theirs, ours, nameOf).map(nameOf));
  if (lostOnPage.size === 0) return [];
  return bySection(pair, theirs, ours).flatMap((section) => {
    const lost = without(section.theirs, section.ours, nameOf).filter(
      ({ name }) => lostOnPage.has(name) && !explained.has(name),
    );
    const [first] = lost;
    if (!first) return [];
    const names = [...new Set(lost.map(({ name }) => quote(`<${name}>`)))].join(', ');
    const place = section.placeFor(first);
    return {
      ...place,
      message: `This section lacks ${lost.length > 1 ? `${lost.length} components` : 'a component'} of the original: ${names}.`,
      advice: 'Copy the tags from the original to about this place, and translate what stands between them.',
      severity:
        heldInlinedCode(pair, place.line) || lost.every((tag) => isMarkInTable(pair.original.page, tag))
          ? 'warning'
          : undefined,
      expected: first.text,
      lacks: `<${first.name}`,
      subject: lost.map(({ text }) => text).join(),
    };
  });
}

/** Whether a lost component only held code that is missing too, which has its own finding. */
function holdsMissingBlock({ original: { page }, missing }: PagePair, tag: Tag): boolean {
  if (missing.length === 0 || tag.text.endsWith('/>')) return false;
  const { line } = positionOf(page, tag);
  const end = positionOf(page, { offset: proseOf(page).text.indexOf(`</${tag.name}>`, tag.offset) }).line;
  return missing.some((block) => block.line > line && block.line <= end);
}

function find(pair: PagePair): Draft[] {
  const { original, translation, exact } = pair;
  const [theirs, ours] = [tagsOf(original.page), tagsOf(translation.page)];
  const isSame = theirs.length === ours.length && theirs.every(({ text }, index) => text === ours[index]?.text);
  // On a tutorial, `directive-changed` compares them.
  if (isSame || exact) return [];
  const renamed = [...renamedComponents(pair).values(), ...renamedElements(pair)].slice(0, MAX_RENAMED);
  const counts = (tags: Tag[], name: string): number => tags.filter((tag) => tag.name === name).length;
  const renamings = renamed.map(([tag, counterpart]): Draft => {
    const isEverywhere = counts(ours, tag.name) + counts(ours, counterpart.name) === counts(theirs, counterpart.name);
    const isTranslated =
      /[^\0-~]/.test(tag.name) ||
      !isComponent(counterpart) ||
      namesDefinedIn(translation.page).has(counterpart.name) ||
      tag.name.toLowerCase() === counterpart.name.toLowerCase();
    return {
      ...beside(pair, tag, counterpart),
      message: `The ${isComponent(counterpart) ? 'component' : 'element'} ${quote(`<${counterpart.name}>`)} has become ${quote(`<${tag.name}>`)}.`,
      slip: isTranslated,
      mend: isEverywhere && isTranslated ? renaming(translation.page, tag.name, counterpart.name) : undefined,
    };
  });
  const components = componentsOf(original.page);
  const lost =
    without(components, ours, nameOf).length === 0 ? [] : components.filter((tag) => !holdsMissingBlock(pair, tag));
  const explained = new Set(renamed.map(([, { name }]) => name));
  return [
    ...renamings,
    ...findLost(pair, lost, ours.filter(isComponent), explained),
    ...compareProperties(pair, theirs, ours),
  ];
}

export const componentChanged: Rule = {
  name: 'component-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: "A component, a property's name or a tab's value was translated or lost.",
  advice:
    'In a tag, translate only text that readers see, such as a label or a title. Keep the rest as in the original.',
  translation: find,
};
