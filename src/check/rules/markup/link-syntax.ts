import type { Rule } from '../rule.ts';
import { findBrokenBrackets } from './link-brackets.ts';
import { findLabels } from './link-labels.ts';

export const linkSyntax: Rule = {
  name: 'link-syntax',
  severity: 'warning',
  ruleset: 2,
  summary: 'Brackets or a reference label no longer make a link.',
  advice: 'Write [text](address) with plain brackets, and with no space between ] and ( or inside the address.',
  translation: (pair) => [...findBrokenBrackets(pair), ...findLabels(pair)],
};
