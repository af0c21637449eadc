import fc from 'fast-check';
import type { Finding } from '../../../src/check/index.ts';
import { makeSite, translated } from '../site.ts';
import { docusaurusRefusals } from './docusaurus-processor.ts';

const INSERTIONS = [
  ...[
    '<',
    '>',
    '{',
    '}',
    '</',
    '/>',
    '"',
    "'",
    '„',
    '`',
    '``',
    '\\',
    '|',
    '*',
    '**',
    '_',
    '[',
    ']',
    '(',
    ')',
    '$',
    ':',
  ],
  ...['\n', '\n\n', ' ', '    ', '\t', '\u00A0', '\n> ', '\n- ', '\n1. ', '\n# ', '\n:::\n', '\n:::tip\n', '\n---\n'],
  ...['<b>', '</b>', '<br>', '<br />', '<3', '<a@b.c>', '<!--', '-->', '<!-- x -->', '{/*', '*/}', '{#id}', '{a b}'],
  ...['\nimport ', '\n\nexport ', '=', '語', '\n```\n', '~~'],
];
const MARKUP_SIGN = /[<>{}`"'|:*[\]\n]/g;

type Mutation = (text: string, at: number, pick: number) => string;

const onLine =
  (change: (line: string, next: string) => string[]): Mutation =>
  (text, at) => {
    const lines = text.split('\n');
    const index = text.slice(0, at).split('\n').length - 1;
    return lines.toSpliced(index, 2, ...change(lines[index] ?? '', lines[index + 1] ?? '')).join('\n');
  };

const insert: Mutation = (text, at, pick) => text.slice(0, at) + INSERTIONS[pick % INSERTIONS.length] + text.slice(at);
const MUTATIONS: Mutation[] = [
  insert,
  insert,
  insert,
  (text, at, pick) => text.slice(0, at) + text.slice(at + 1 + (pick % 3)),
  onLine((_, next) => [next]),
  onLine((line, next) => [line, line, next]),
  onLine((line, next) => [next, line]),
  onLine((line, next) => [`${line} ${next}`]),
  onLine((line, next) => [`  ${line}`, next]),
  onLine((line, next) => [line.trimStart(), next]),
];

/** Versions of a page with one or two slips, most of them beside its markup. */
export function mutantsOf(page: string, seed: number, count: number): string[] {
  const number = fc.noBias(fc.nat());
  const slips = fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 2 });
  return fc.sample(slips, { seed, numRuns: count }).map((steps) =>
    steps.reduce((text, [kind, place, pick]) => {
      const signs = [...text.matchAll(MARKUP_SIGN)];
      const at = pick % 5 === 0 ? place % text.length : (signs[place % signs.length]?.index ?? 0) + ((pick >> 8) % 2);
      return MUTATIONS[kind % MUTATIONS.length]?.(text, at, pick >> 10) ?? text;
    }, page),
  );
}

/** These say that the page does not compile. */
const REFUSALS = ['mdx-invalid'];
/** These may say so in its place, and also find damage that compiles. */
const EXPLANATIONS = ['fence-broken', 'page-wrapped', 'front-matter-broken'];
/** On a page that does not compile, `mdx-invalid` gives way to any other error on its line. */
const QUIET = [
  'import-changed',
  'component-changed',
  'name-undefined',
  'admonition-broken',
  'tool-token',
  'shortcode-changed',
  'front-matter-changed',
  'import-broken',
  'code-changed',
  'block-missing',
  'block-extra',
  'fence-language',
  'fence-option',
  'foreign-character',
  'placeholder-changed',
];

/** The mutants on which the checker and Docusaurus disagree, and how many Docusaurus refuses. */
export async function compareWithDocusaurus(original: string, mutants: string[], compatible: boolean) {
  const refusalOf = await docusaurusRefusals({ compatible });
  const site = makeSite({
    'docusaurus.config.js': `export default { future: { v4: ${!compatible} } };`,
    'lockstep.config.json': JSON.stringify({ rules: Object.fromEntries(QUIET.map((rule) => [rule, 'off'])) }),
  });
  for (const [index, mutant] of mutants.entries())
    site.write({ [`docs/${index}.mdx`]: original, [translated('de', `${index}.mdx`)]: mutant });
  const findings = await site.findings({ history: false });
  const disagreements = [];
  let refused = 0;
  for (const [index, mutant] of mutants.entries()) {
    const own = findings.filter(({ file }: Finding) => file === translated('de', `${index}.mdx`));
    const has = (rules: string[]) => own.some(({ rule }) => rules.includes(rule));
    const refusal = await refusalOf(mutant);
    refused += Number(refusal !== undefined);
    const agrees = refusal ? has([...REFUSALS, ...EXPLANATIONS]) : !has(REFUSALS);
    if (!agrees) disagreements.push({ mutant, docusaurus: refusal, checker: own.map(({ message }) => message) });
  }
  return { disagreements, refused };
}
