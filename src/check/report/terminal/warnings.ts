import { groupBy } from '../../read/group-by.ts';
import type { Finding } from '../../types.ts';
import { byPage } from '../order.ts';
import { printable } from '../printable.ts';
import { count } from '../wording.ts';
import { formatEntry, placeOf, type Style } from './entries.ts';

/** Up to this many warnings of a rule are given in full. */
const FEW = 10;
const MAX_PAGES = 40;

/** The warnings of each rule. Where there are many, a page gets a line. */
export function warningEntries(warnings: Finding[], style: Style): string[] {
  const { colours, verbose } = style;
  return groupBy(warnings, ({ rule }) => rule).flatMap((same) => {
    if (verbose || same.length <= FEW) return same.map((warning) => formatEntry(warning, [], style));
    const pages = byPage(same);
    const lines = pages.slice(0, MAX_PAGES).map(([first, ...rest]) => {
      const more = rest.length > 0 ? colours.dim(` And ${rest.length} more on this page.`) : '';
      return `${placeOf(first)}  ${printable(first.message)}${more}`;
    });
    return [
      `${colours.yellow(same[0].rule)}: ${count(same.length, 'warning')} on ${count(pages.length, 'page')}. ${colours.dim(printable(same[0].advice))}`,
      ...lines,
      ...(pages.length > MAX_PAGES ? [`… and ${count(pages.length - MAX_PAGES, 'more page')}.`] : []),
    ].join('\n  ');
  });
}
