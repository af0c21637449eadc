import type { CodeBlock, Page } from '../../markdown/page.ts';
import type { AlignedPages } from '../pair/align-pages.ts';
import { matchesIn, perPage, positionOf } from '../read/markup/prose.ts';
import { perObject } from '../read/remember.ts';

/** A line that puts a file's code on the page: `@[code](a.ts)`, `<<< @/a.ts`, `{* a.py *}`, `{% include_code a.js %}`. */
const CODE_INCLUDE = /^[ \t]*(?:@\[code\b|<<< |\{\* |\{% *include_code |\{\{[<%] *code(?:new|_sample) )/gm;

const includeLines = perPage((page: Page): number[] =>
  matchesIn(page, CODE_INCLUDE).map(({ index }) => positionOf(page, { offset: index }).line),
);

/** The blocks of a translation that stand where the original includes code from a file. */
export const findInlinedCode = perObject((pair: AlignedPages): Set<CodeBlock> => {
  const { original, translation, extra } = pair;
  if (extra.length === 0 || includeLines(original.page).length === 0) return new Set();
  return new Set(
    original.sections().flatMap((section, index) => {
      const counterpart = pair.sections()[index];
      if (!counterpart) return [];
      const countIn = (page: Page, { line, endLine }: typeof section): number =>
        includeLines(page).filter((at) => at >= line && at <= endLine).length;
      const lost = countIn(original.page, section) - countIn(translation.page, counterpart);
      return extra
        .filter(({ line }) => line >= counterpart.line && line <= counterpart.endLine)
        .slice(0, Math.max(0, lost));
    }),
  );
});
