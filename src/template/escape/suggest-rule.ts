import type { Placeholder, Requirement } from '../declaration.ts';
import { checkValue } from '../validate.ts';
import { swallower } from './places.ts';
import type { Slot } from './slots.ts';
import { editsOf, findWitness, HAZARDS, holds, type Trial } from './trial.ts';

type Suggestion = Pick<Requirement, 'id' | 'must' | 'mustNot' | 'message'>;

/** Widest first. */
const SHAPES: Suggestion[] = [
  { id: 'plain-path', must: '^[A-Za-z0-9_./:-]+$', message: 'Use only letters, digits and _ . / : -' },
  { id: 'plain-word', must: '^[A-Za-z0-9_.-]+$', message: 'Use only letters, digits and _ . -' },
  { id: 'plain-key', must: '^[A-Za-z0-9_-]+$', message: 'Use only letters, digits, _ and -' },
  {
    id: 'plain-name',
    must: '^[A-Za-z_][A-Za-z0-9_]*$',
    message: 'Start with a letter, and use only letters, digits and _',
  },
];

const LITERALS: Suggestion[] = [
  { id: 'whole-number', must: '^(0|[1-9][0-9]*)$', message: 'Enter a whole number.' },
  { id: 'plain-number', must: '^-?(0|[1-9][0-9]*)([.][0-9]+)?$', message: 'Enter a number.' },
  { id: 'true-or-false', must: '^(true|false)$', message: 'Enter true or false.' },
];

const MOST_BANNED = 6;

/** Whether the example is a number or a truth value, and would be right as it stands. */
export function standsForLiteral({ placeholder: { example }, place: [innermost] }: Slot): boolean {
  return swallower(innermost) === undefined && LITERALS.some(({ must = '' }) => new RegExp(must).test(example));
}

/** How to add a rule that makes the place safe and that the example passes, if there is one. */
export function suggestRule(trial: Trial): string | undefined {
  const { placeholder } = trial.slot;
  const shapes = standsForLiteral(trial.slot) ? [...LITERALS, ...SHAPES] : [...SHAPES, ...LITERALS];
  const rule = [...banOfFew(trial), ...shapes].find((candidate) => mends(trial, candidate));
  if (!rule) return undefined;
  const { id, must, mustNot = '', message } = rule;
  const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
  const entry = `${id}: { ${must ? 'must' : 'mustNot'}: ${quoted(must ?? mustNot)}, message: ${quoted(message)} }`;
  return `in lockstep.yaml, add ${id} to the rules of ${placeholder.name}, and this line under the top-level rules: ${entry}`;
}

/** Where only a few characters do harm, a rule against just those. */
function banOfFew(trial: Trial): Suggestion[] {
  const { example, name } = trial.slot.placeholder;
  const isHarmful = (hazard: string): boolean => editsOf(example, hazard).some((edit) => !holds(trial, edit.trim()));
  const banned = HAZARDS.filter(isHarmful);
  if (banned.length === 0 || banned.length > MOST_BANNED) return [];
  const mustNot = `[${banned.join('').replace(/[\\\][^-]/g, '\\$&')}]`;
  return [{ id: `${name}-characters`, mustNot, message: `Leave out ${banned.join(' ')}` }];
}

function mends(trial: Trial, rule: Suggestion): boolean {
  const { placeholder } = trial.slot;
  const stricter: Placeholder = { ...placeholder, rules: [...placeholder.rules, { ...rule, severity: 'error' }] };
  const passes = (sample = placeholder.example): boolean => checkValue(stricter, sample).value === sample;
  return passes() && passes(placeholder.default) && findWitness(trial, stricter) === undefined;
}
