import { nearest } from '../../template/nearest.ts';
import type { Document } from '../read/document.ts';
import { findWaivers } from '../read/waivers.ts';
import { quote, type Draft, type Rule } from './rule.ts';

export function waiverInvalid(otherRules: Rule[]): Rule {
  const names = otherRules.map(({ name }) => name);
  const find = ({ page }: Document): Draft[] =>
    findWaivers(page).flatMap(({ rules, line }) =>
      rules
        .filter((rule) => !names.includes(rule))
        .slice(0, 1)
        .map((rule) => {
          const near = nearest(rule, names);
          return {
            line,
            column: 1,
            message: `There is no rule ${quote(rule)}.${near ? ` Did you mean ${quote(near)}?` : ''}`,
          };
        }),
    );
  return {
    name: 'waiver-invalid',
    inCopies: true,
    severity: 'warning',
    cause: 'damaged',
    summary: 'A `lockstep-ignore` comment names a rule that does not exist.',
    advice: 'Write the rule as the finding names it, and put the reason after a colon.',
    original: find,
    translation: ({ translation }) => find(translation),
  };
}
