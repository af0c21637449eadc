import type { Page } from '../../markdown/page.ts';

/** `<!-- lockstep-ignore code-changed: the path is localised -->`, or the same in an MDX comment. */
const WAIVER = /^[\s>]*(?:<!--|\{\/\*) *lockstep-ignore\b(.*?)(?:-->|\*\/\})\s*$/;
const BETWEEN = /^[\s>]*(?:<[^<>]*>|\{\/\*.*\})?\s*$/;

export interface Waiver {
  /** None means all. */
  rules: string[];
  line: number;
  endLine: number;
}

const found = new WeakMap<Page, Waiver[]>();

/** A waiver reaches to the end of the code block or paragraph that follows it. */
export function findWaivers(page: Page): Waiver[] {
  if (!found.has(page) && !page.text.includes('lockstep-ignore')) found.set(page, []);
  const known = found.get(page);
  if (known) return known;
  const ends = new Map([...page.paragraphs, ...page.blocks].map(({ line, endLine }) => [line, endLine]));
  const waivers = page.paragraphs.flatMap(({ line }) => {
    const names = WAIVER.exec(page.lines[line - 1] ?? '')?.[1];
    if (names === undefined) return [];
    let next = line + 1;
    while (next < page.lines.length && BETWEEN.test(page.lines[next - 1] ?? '')) next++;
    const rules = (names.split(/:| -- /)[0] ?? '').split(/[\s,]+/).filter(Boolean);
    return { rules, line, endLine: ends.get(next) ?? next };
  });
  found.set(page, waivers);
  return waivers;
}

export function isWaived(page: Page, rule: string, line: number): boolean {
  return findWaivers(page).some(
    (waiver) =>
      line >= waiver.line && line <= waiver.endLine && (waiver.rules.length === 0 || waiver.rules.includes(rule)),
  );
}
