import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';
import { importsOf, namesDefinedIn, namesUsedIn, type Import } from '../../read/markup/imports.ts';
import { piecesIn, positionOf, type Piece } from '../../read/markup/prose.ts';
import { quote, type Draft, type LineFix, type Rule } from '../rule.ts';
import { beside, lineAt } from './shared.ts';

const QUOTATION_MARKS = /["'“„«‘「”’»」]/;
/** `./a`, `@site/a`, `~/a` or `!!raw-loader!./a`. */
const PATH = /^(?:!.*!|[\w-]+!)?(?:[./]|@site\/|[@~]\/)/;
const MAX_IMPORTS = 200;

/** The fix that puts the original's import in the place of a line which holds nothing else that is needed. */
function restoring(page: Page, remains: Piece, wanted: Import, own?: Import): LineFix[] | undefined {
  const { line } = positionOf(page, remains);
  const isWholeLine =
    lineAt(page, line).split(QUOTATION_MARKS).length <= 3 && !`${wanted.text}${own?.text}`.includes('\n');
  const givesOtherName = own?.names.some((name) => !wanted.names.includes(name) && namesUsedIn(page).has(name));
  return isWholeLine && !givesOtherName ? [{ line, count: 1, lines: [wanted.text] }] : undefined;
}

function describeLost(pair: PagePair, lost: Import): Draft[] {
  const { page } = pair.translation;
  const own = importsOf(page).find(({ source }) => source === lost.source);
  const quotedSource = `^.*${QUOTATION_MARKS.source} ?${escapeForPattern(lost.source)}(?![\\w/.-]).*`;
  const [remains] = own ? [] : piecesIn(page, new RegExp(quotedSource, 'gm'));
  if (remains) {
    const mend = restoring(page, remains, lost);
    return [{ ...beside(pair, remains, lost), message: 'This line is no longer an import.', slip: true, mend }];
  }
  const name = lost.names.find((name) => !namesDefinedIn(page).has(name) && namesUsedIn(page).has(name));
  const place = name && (own ?? namesUsedIn(page).get(name));
  if (!place) return [];
  const message = `The page uses ${quote(name)} and does not import it, so the build stops.`;
  return [{ ...beside(pair, place, lost), message, slip: true, mend: own && restoring(page, own, lost, own) }];
}

/** An import cannot interrupt a paragraph. */
function continuesProse(page: Page, found: Import): boolean {
  const { line } = positionOf(page, found);
  const start = page.paragraphs.find(({ endLine }) => endLine >= line)?.line ?? line;
  return start === line - 1 && /^(?!import|export)\p{L}/u.test(lineAt(page, start));
}

function compare(pair: PagePair, wanted: Import): Draft[] {
  const { page } = pair.translation;
  const own = importsOf(page).find(({ names, source }) =>
    wanted.names.length > 0 ? wanted.names.every((name) => names.includes(name)) : source === wanted.source,
  );
  if (!own) return describeLost(pair, wanted);
  if (continuesProse(page, own) && !continuesProse(pair.original.page, wanted)) {
    const message = 'This import continues a paragraph, so it is text.';
    return [{ ...beside(pair, own, wanted), message, advice: 'Put an empty line above it.', slip: true }];
  }
  // A file may have a translation of its own, and `import-broken` looks for it.
  if (own.source === wanted.source || PATH.test(own.source) || PATH.test(wanted.source)) return [];
  const isTranslated = /[^\0-~]/.test(own.source);
  return [
    {
      ...beside(pair, own, wanted),
      message: `This import is from ${quote(own.source)}, not ${quote(wanted.source)}.`,
      slip: isTranslated,
      mend: isTranslated ? restoring(page, own, wanted, own) : undefined,
    },
  ];
}

function find(pair: PagePair): Draft[] {
  const theirs = isMdx(pair.site, pair.original) ? importsOf(pair.original.page) : [];
  return theirs.slice(0, MAX_IMPORTS).flatMap((wanted) => compare(pair, wanted));
}

export const importChanged: Rule = {
  name: 'import-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An import was translated, changed or lost.',
  advice: "Copy the original's import to the top of the page. It is code, and nothing in it is translated.",
  translation: find,
};
