import type { CodeBlock } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { asWritten, positionOf } from '../../read/markup/prose.ts';
import { shortcodesOf, VARIABLE, type Shortcode } from '../../read/markup/shortcodes.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { beside, bySection, replacing, without } from './shared.ts';
import { codeOf, findChangedWords, onlyLacksOptions, takesOnlyCode } from './shortcode-arguments.ts';
import { findMangled, findUnclosed } from './shortcode-syntax.ts';

const MAX_COMPARED = 50;

const describeArguments = (own: Shortcode, wanted: Shortcode): string =>
  wanted.name === VARIABLE
    ? `The variable ${quote(wanted.arguments)} has become ${quote(own.arguments)}.`
    : `The arguments of ${quote(wanted.name)} differ from the original's.`;

/** Whether a section has none of the original's tabs, and yet all the blocks that those hold. */
function onlyUnwrapsBlocks({ original: { page }, missing }: PagePair, lost: Shortcode, ours: Shortcode[]): boolean {
  const isTab = ({ name }: Shortcode): boolean => /^(?:code-?)?tab(?:s|pane)?$/i.test(name);
  const { line } = positionOf(page, lost);
  const section = page.headings.filter((heading) => heading.line < line).length;
  const isHere = (block: CodeBlock): boolean => block.section === section;
  return isTab(lost) && !ours.some(isTab) && page.blocks.some(isHere) && !missing.some(isHere);
}

/** `unopened` has the names whose lost opener is reported at its closer. */
function findChanged(pair: PagePair, theirs: Shortcode[], ours: Shortcode[], unopened: Set<string>): Draft[] {
  const keyOf = (code: Shortcode): string => codeOf(pair.site, code);
  const [lostOnPage, gainedOnPage] = [without(theirs, ours, keyOf), without(ours, theirs, keyOf)];
  if (lostOnPage.length === 0) return [];
  const [lostKeys, gainedKeys] = [new Set(lostOnPage.map(keyOf)), new Set(gainedOnPage.map(keyOf))];
  const names = new Set(theirs.map(({ name }) => name));
  const { page } = pair.translation;
  return bySection(pair, theirs, ours).flatMap((section) => {
    const lost = without(section.theirs, section.ours, keyOf).filter((code) => lostKeys.has(keyOf(code)));
    const gained = without(section.ours, section.theirs, keyOf).filter((code) => gainedKeys.has(keyOf(code)));
    const isEven = lost.length === gained.length;
    return lost.slice(0, MAX_COMPARED).flatMap((wanted, index) => {
      const namesake = gained.find(({ name }) => name === wanted.name);
      const own = namesake ?? (isEven ? gained.find(({ name }) => !names.has(name)) : undefined);
      if (!own) {
        // A link or a term may be worded away. What stands on its own line is content.
        const hasOwnLine =
          pair.original.page.lines[positionOf(pair.original.page, wanted).line - 1]?.trim() ===
          wanted.text.split('\n')[0]?.trim();
        const isFirst = lost.findIndex(({ name }) => name === wanted.name) === index;
        const message = `This section lacks the original's ${quote(wanted.text)}.`;
        return hasOwnLine && isFirst && !unopened.has(wanted.name)
          ? {
              ...section.placeFor(wanted),
              expected: wanted.text,
              message,
              advice: 'Copy it from the original to about this place.',
              // What it would put in may have been translated in its place.
              severity:
                (takesOnlyCode(wanted) && section.isLonger()) || onlyUnwrapsBlocks(pair, wanted, section.ours)
                  ? 'warning'
                  : undefined,
            }
          : [];
      }
      gained.splice(gained.indexOf(own), 1);
      const isTranslated = /[^\0-~]/.test(keyOf(own)) && !/[^\0-~]/.test(keyOf(wanted));
      const isOnlyPath = takesOnlyCode(wanted) && !own.text.includes('\n') && !own.text.includes('#');
      return {
        ...beside(pair, own, wanted),
        message: namesake
          ? describeArguments(own, wanted)
          : `The shortcode ${quote(wanted.name)} has become ${quote(own.name)}.`,
        slip: isTranslated,
        severity: namesake && onlyLacksOptions(pair.site, own, wanted) ? 'warning' : undefined,
        mend:
          isOnlyPath && isTranslated && isEven
            ? replacing(page, positionOf(page, own), own.text.length, asWritten(pair.original.page, wanted))
            : undefined,
      };
    });
  });
}

function find(pair: PagePair): Draft[] {
  const hasVariables = pair.site.renderer.name !== 'Hugo' && !isMdx(pair.site, pair.original);
  const [theirs = [], ours = []] = [pair.original, pair.translation].map(({ page }) =>
    shortcodesOf(page).filter(({ name }) => hasVariables || name !== VARIABLE),
  );
  const isSame = theirs.length === ours.length && theirs.every(({ text }, index) => text === ours[index]?.text);
  if (theirs.length === 0 || isSame) return [];
  const mangled = findMangled(pair);
  if (mangled.length > 0) return mangled;
  const opens = ({ name }: Shortcode): boolean => !/^(?:\/|end|raw$|comment$)/.test(name);
  const unclosed = findUnclosed(pair, theirs, ours);
  const changed = findChanged(pair, theirs.filter(opens), ours.filter(opens), new Set(unclosed.keys()));
  const isRenamed = changed.some(({ message }) => message.includes('has become'));
  const lines = new Set(changed.map(({ line }) => line));
  const words = findChangedWords(pair, theirs, ours).filter(({ line }) => !lines.has(line));
  return [...changed, ...words, ...(isRenamed ? [] : [...unclosed.values()].flat())];
}

export const shortcodeChanged: Rule = {
  name: 'shortcode-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'A shortcode or an include is changed, broken or lost.',
  advice: 'Copy it from the original. Only text that readers see, such as a title, may be translated.',
  translation: find,
};
