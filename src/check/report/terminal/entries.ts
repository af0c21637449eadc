import { groupBy } from '../../read/group-by.ts';
import type { Finding } from '../../types.ts';
import { excerpt, fixNote, messageWithSource } from '../excerpt.ts';
import { byBlock, byPage } from '../order.ts';
import { printable } from '../printable.ts';
import { count, type Colours } from '../wording.ts';

export interface Style {
  colours: Colours;
  verbose: boolean;
  /** The advice that has been given, since each piece is given once. */
  advised: Set<string>;
}

/** From this many on, a page's missing blocks are one entry, and so is one slip on several pages. */
const MANY = 3;
const MAX_PLACES = 8;

export const placeOf = ({ file, line, column }: Finding): string => `${printable(file)}:${line}:${column}`;

export function lineList(lines: number[]): string {
  const distinct = [...new Set(lines)];
  return `line${distinct.length > 1 ? 's' : ''} ${distinct.slice(0, MAX_PLACES).join(', ')}${distinct.length > MAX_PLACES ? ', …' : ''}`;
}

export function formatEntry(finding: Finding, more: string[], { colours, advised, verbose }: Style): string {
  const { severity, rule, advice } = finding;
  const isNewAdvice = advised.size < advised.add(verbose ? `${finding.file} ${advice}` : advice).size;
  const help = [isNewAdvice && printable(advice), fixNote(finding)].filter((text) => typeof text === 'string');
  return [
    `${colours.bold(placeOf(finding))}  ${severity === 'error' ? colours.red(severity) : colours.yellow(severity)}  ${colours.dim(rule)}`,
    messageWithSource(finding),
    ...excerpt(finding).map((text) => (text.startsWith('-') ? colours.green(text) : colours.red(text))),
    ...more,
    ...help.map(colours.dim),
  ].join('\n  ');
}

/** One entry for each block, in the order given. */
export function blockEntries(findings: Finding[], style: Style): string[] {
  if (style.verbose) return findings.map((finding) => formatEntry(finding, [], style));
  const lacking = byPage(findings.filter(({ rule }) => rule === 'block-missing')).filter(
    ({ length }) => length >= MANY,
  );
  const together = new Set(lacking.flat());
  const slipOf = ([first, ...rest]: [Finding, ...Finding[]]): string =>
    first.actual && first.expected && rest.length === 0
      ? `${first.expected}\0${first.actual}`
      : `${placeOf(first)} ${first.canonical?.line} ${first.message}`;
  const entries = groupBy(byBlock(findings.filter((finding) => !together.has(finding))), slipOf).flatMap((blocks) => {
    if (blocks.length >= MANY)
      return formatEntry(
        blocks[0][0],
        blocks.slice(1).map(([other]) => `Also at ${placeOf(other)}`),
        style,
      );
    return blocks.map(([first, ...rest]) => {
      const others = rest.map(({ line }) => line).filter((line) => line !== first.line);
      return formatEntry(first, others.length > 0 ? [`The block also differs at ${lineList(others)}.`] : [], style);
    });
  });
  const pages = lacking.map(([first, ...rest]) => {
    const lines = lineList(rest.map(({ canonical }) => canonical?.line ?? 1));
    return formatEntry(
      first,
      [`The page lacks ${count(rest.length, 'more block')}, at ${lines} of the original.`],
      style,
    );
  });
  return [...entries, ...pages];
}
