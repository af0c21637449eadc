import { paragraphText, type Page, type Paragraph } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { currentRecord } from '../../records/current-record.ts';
import { quote, type Draft, type Rule } from '../rule.ts';

const SHOWN_TITLES = 3;
/** A translation that has less than this share of its last section's paragraphs has stopped early. */
const LEAST_SHARE = 0.5;
const MANY_PARAGRAPHS = 4;
/** `[label]: address`, which translation tools move to the end of a page. */
const DEFINITION = /^ *\[[^\]]+\]: /;
const ENDS_SENTENCE = /[.!?]["')*_]*$/;

const lastText = (page: Page): string => {
  const last = page.paragraphs.findLast((paragraph) => !DEFINITION.test(paragraphText(page, paragraph)));
  return last && last.line > (page.blocks.at(-1)?.line ?? 0) ? paragraphText(page, last).trim() : '';
};

/** Whether the last words are far fewer than the original's, and end no sentence where those do. */
function stopsInSentence(page: Page, original: Page): boolean {
  const [ours, theirs] = [lastText(page), lastText(original)];
  // Scripts that are written without spaces need about a third of the characters.
  const length = ours.length + 2 * (ours.match(/[\u3000-\uD7FF]/g)?.length ?? 0);
  return (
    ENDS_SENTENCE.test(theirs) &&
    /[\p{L},，、]$/u.test(ours) &&
    !/\p{sc=Thai}/u.test(ours) &&
    length < theirs.length * (3 / 4)
  );
}

/** `{% endtab %}` or `</Tabs>`. */
const ONLY_MARKUP = /^\s*(?:\{[{%].*[%}]\}|<[^<>]*>)\s*$/;

/** How many blocks and paragraphs of text the last section has. */
function inLast(page: Page): number {
  const isLast = ({ section }: { section: number }): boolean => section === page.headings.length;
  const hasText = (paragraph: Paragraph): boolean =>
    paragraphText(page, paragraph)
      .split('\n')
      .some((line) => !ONLY_MARKUP.test(line));
  const texts = page.paragraphs.filter((paragraph) => isLast(paragraph) && hasText(paragraph));
  return texts.length + page.blocks.filter(isLast).length;
}

function find({ site, original, translation, sections }: PagePair): Draft[] {
  const { page } = translation;
  const [theirs, ours] = [original.sections(), translation.sections()];
  const end = { line: Math.max(1, page.lines.findLastIndex((line) => line.trim()) + 1), column: 1 };
  const fewer = original.page.headings.length - page.headings.length;
  const lacking = Math.min(fewer, theirs.length - ours.length);
  if (lacking <= 0) {
    const lacksEnd =
      page.lines.length < original.page.lines.length &&
      inLast(original.page) - inLast(page) >= MANY_PARAGRAPHS &&
      inLast(page) < LEAST_SHARE * inLast(original.page);
    const isCut =
      fewer === 0 && (lacksEnd || (inLast(page) <= inLast(original.page) && stopsInSentence(page, original.page)));
    return isCut
      ? [{ ...end, originalLine: original.page.lines.length, message: 'This page stops before the original does.' }]
      : [];
  }
  // Where a record of accepted text names the sections that are new, `section-stale` says more.
  if (currentRecord(site, translation.locale)?.accepted.has(original.file)) return [];
  const unmatched = theirs.filter((_, index) => !sections()[index]);
  const depths = ({ headings }: Page): string => headings.map(({ depth }) => depth).join('');
  const isPrefix = depths(original.page).startsWith(depths(page)) && unmatched.at(-1) === theirs.at(-1);
  const isCut = isPrefix && /[\p{L},，、]$/u.test(lastText(page)) && !lastText(page).startsWith('[');
  const missing = unmatched.length === lacking ? unmatched : isCut ? theirs.slice(-lacking) : [];
  const titles = missing.slice(0, SHOWN_TITLES).map(({ title }) => quote(title));
  const named = titles.length > 0 ? `: ${titles.join(', ')}${lacking > SHOWN_TITLES ? ' and others' : ''}` : '';
  const before = missing[0] && sections().slice(0, theirs.indexOf(missing[0])).findLast(Boolean);
  return [
    {
      ...(before && !isCut ? { line: Math.max(1, before.endLine), column: 1 } : end),
      originalLine: (missing[0] ?? unmatched[0])?.line,
      message: `This page ${isCut ? 'is cut short, and ' : ''}lacks ${lacking} of the original's ${theirs.length - 1} sections${named}.`,
      subject: 'sections',
      // Which sections are lacking is a guess, and how many is not.
      items: Array.from({ length: lacking }, (_, index) => String(index)),
    },
  ];
}

export const pageIncomplete: Rule = {
  name: 'page-incomplete',
  severity: 'warning',
  ruleset: 2,
  summary: 'The page is cut short, or lacks sections of the original.',
  advice: 'Translate what is missing. `lockstep diff` shows it, if the original gained it later.',
  translation: find,
};
