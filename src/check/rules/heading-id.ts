import { findExplicitIds } from '../../markdown/inline.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { quote, type Draft, type Rule } from './rule.ts';

/** The original's explicit heading ids that lead nowhere in the translation. */
export function lostIds({ original, translation }: PagePair): Set<string> {
  const own = new Set(translation.page.headings.map(({ id }) => id));
  const lost = original.page.headings.flatMap(({ id }) => (id === undefined || own.has(id) ? [] : id));
  if (lost.length === 0) return new Set();
  const others = new Set([...findExplicitIds(translation.page), ...translation.sections().map(({ id }) => id)]);
  return new Set(lost.filter((id) => !others.has(id)));
}

function find(pair: PagePair): Draft[] {
  const lost = lostIds(pair);
  if (lost.size === 0) return [];
  const counterparts = new Map(pair.original.sections().map(({ line }, index) => [line, pair.sections()[index]]));
  let lastSeen = 1;
  return pair.original.page.headings.flatMap(({ id = '', line }) => {
    const section = counterparts.get(line);
    lastSeen = section?.endLine ?? lastSeen;
    if (!lost.has(id)) return [];
    const wanted = quote(`#${id}`);
    const message = !section
      ? `No heading has the id ${wanted}; its section may be missing.`
      : section.explicit
        ? `This heading's id is ${quote(`#${section.id}`)}, not ${wanted}.`
        : `This heading lacks the id ${wanted}.`;
    return { line: section?.line ?? Math.max(1, lastSeen), column: 1, message, originalLine: line, subject: id };
  });
}

export const headingId: Rule = {
  name: 'heading-id',
  severity: 'warning',
  summary: 'An explicit heading id of the original is changed or missing.',
  advice: 'Links lead to a heading by its id. Translate the heading, and keep the id as in the original.',
  translation: find,
};
