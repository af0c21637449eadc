import { findUntranslated } from '../../compare/untranslated.ts';
import { quote, type Rule } from '../rule.ts';

const SHOWN_TITLES = 3;

export const proseUntranslated: Rule = {
  name: 'prose-untranslated',
  inCopies: true,
  severity: 'warning',
  ruleset: 2,
  summary: "Prose is left in the original's language.",
  advice: 'Translate it. Until then it does not count as translated.',
  translation(pair) {
    const { sections, isWholePage } = findUntranslated(pair);
    const [first] = sections;
    if (!first) return [];
    const titles = sections.slice(0, SHOWN_TITLES).map(({ title }) => (title ? quote(title) : 'the opening text'));
    const what = isWholePage
      ? 'This page is'
      : sections.length > 1
        ? `${sections.length} sections are`
        : 'A section is';
    const named = isWholePage ? '' : `: ${titles.join(', ')}${sections.length > SHOWN_TITLES ? ' and others' : ''}`;
    return [
      {
        line: isWholePage ? 1 : first.line,
        column: 1,
        message: `${what} still in the original's language${named}.`,
        subject: 'prose',
        items: sections.map(({ id }) => id),
      },
    ];
  },
};
