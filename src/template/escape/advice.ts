// What an author can do about a place that cannot hold a value. Only the build loads this.
import { SLOT } from './escaper.ts';
import { languageNamed } from './languages.ts';
import { swallower, type Layer } from './places.ts';
import { standsForLiteral, suggestRule } from './suggest-rule.ts';
import type { Slot, Step } from './slots.ts';
import type { Trial } from './trial.ts';

/** For each language, a string that holds any value. `…` is the placeholder. */
const SAFE_FORMS: Record<string, string> = {
  csharp: '"…"',
  go: '"…"',
  hcl: '"…"',
  java: '"…"',
  javascript: '"…"',
  json: '"…"',
  kotlin: '"…"',
  mysql: "'…'",
  php: "'…'",
  powershell: "'…'",
  python: '"…"',
  ruby: '"…"',
  rust: '"…"',
  scala: '"…"',
  sparksql: "'…'",
  sql: "'…'",
  toml: '"…"',
};

const SHELLS = ['bash', 'console'];

/** The ways out, best first. */
export function adviceFor(trial: Trial, witness: string, language: string): string {
  const { name } = trial.slot.placeholder;
  // In quotes, a number would no longer be one.
  const move = standsForLiteral(trial.slot)
    ? undefined
    : moveAdvice(trial.slot, refusingStep(trial.slot, witness)?.purpose)?.replaceAll('…', `<${name}>`);
  const asText =
    languageNamed(language).language === 'unknown'
      ? 'if the block needs no escaping, make its language text'
      : undefined;
  const optOut = language
    ? `if <${name}> is not meant as a placeholder here, add no-placeholders to the block's opening line`
    : undefined;
  const ways = [move, suggestRule(trial), asText, optOut].filter((way) => way !== undefined);
  if (ways.length === 0) return 'Change the text around it, or the example.';
  return `${ways.join('. Or ').replace(/^./, (letter) => letter.toUpperCase())}.`;
}

function refusingStep({ steps, scalar }: Slot, witness: string): Step | undefined {
  let text: string | undefined = witness;
  return steps.find(({ escape }) => (text = escape(text ?? '', scalar?.quotings.at(-1))) === undefined);
}

function moveAdvice({ place }: Slot, purpose: Step['purpose'] | undefined): string | undefined {
  if (purpose === 'json') return /:\s*$|[,[]\s*$/.test(place[0].said) ? 'make it a JSON string, "…"' : undefined;
  if (purpose === undefined || purpose === 'address') return undefined;
  const swallowing = swallower(purpose);
  if (swallowing !== undefined) return separationAdvice(swallowing, purpose);
  const { language, stretch, holes } = purpose;
  if (stretch?.region.kind === 'comment') return 'take it out of the comment';
  if (holes.some(({ limit }) => limit)) return "set a variable to it first, as in $name = '…', and use that here";
  if (SHELLS.includes(language)) return 'set a variable to it first, as in name="…", and use that here';
  const isInBlockScalar = language === 'unknown' && place[1]?.language === 'yaml';
  if (isInBlockScalar) return 'write the scalar in double quotes, as in key: "…", and not as a block';
  const form = SAFE_FORMS[language];
  if (!form) return undefined;
  const asName =
    language.includes('sql') && !stretch ? `, or a quoted name, ${language === 'sql' ? '"…"' : '`…`'}` : '';
  return `put it in an ordinary string, ${form}${asName}`;
}

/** How to end the variable or the escape sequence that stands before the placeholder. */
function separationAdvice(text: string, { language, stretch }: Layer): string {
  const variable = /^(?:\$|#(?=[$@]))(.+)$/.exec(text)?.[1];
  if (variable && !/[{[]/.test(variable) && !variable.includes(SLOT)) {
    const closed =
      { php: `{${text}}`, ruby: `#{${variable}}` }[language] ??
      `\${${variable.replace(/:$/, '')}}${text.endsWith(':') ? ':' : ''}`;
    return `write ${closed} for the ${text} before it, which would run on into the value`;
  }
  const isRaw = language === 'kotlin' && !stretch?.region.skip;
  const dollar = isRaw ? "${'$'}" : ({ powershell: '`$', scala: '$$' }[language] ?? '\\$');
  const literal = { $: dollar, '\\': '\\\\', '`': '``', '&': '&amp;' }[text];
  if (literal && language !== 'dotenv')
    return `write ${literal} for the ${text} before it, which would take in the value's start`;
  return `move it away from the ${text} before it, which would take in the value's start`;
}
