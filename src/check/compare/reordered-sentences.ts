import type { Lexer } from '../languages/lexer.ts';
import { findSentences, type Sentence } from '../languages/sentences.ts';
import { coveredBy } from '../languages/token-runs.ts';
import { textOf, toPiece, type Lexed, type Token } from '../languages/token.ts';
import { keepsCode } from '../languages/wording/code-in-text.ts';

const valuesInAnyOrder = ({ values }: Sentence): string => values.toSorted().join('\n');
const letters = ({ words }: Sentence): string => [...words.replace(/\P{L}/gu, '')].sort().join('');
const shapeOf = ({ tokens }: Lexed, { start, end, quoted }: Sentence): string =>
  tokens
    .slice(start, end)
    .map(({ kind, text }) => (kind === 'string' && !quoted ? '""' : text))
    .join(' ');

/** The code with one token for each of the sentences, but for those inside another. */
function collapse(lexed: Lexed, sentences: Sentence[]): Lexed {
  const runs: Token[][] = [];
  let copied = 0;
  for (const sentence of sentences.toSorted((one, other) => one.start - other.start || other.end - one.end)) {
    if (sentence.start < copied) continue;
    const covered = coveredBy(lexed, sentence);
    const text = textOf(lexed.code, covered);
    const whole = toPiece('code', covered.start, text, '');
    whole.key = valuesInAnyOrder(sentence);
    runs.push(lexed.tokens.slice(copied, sentence.start), [whole]);
    copied = sentence.end;
  }
  const { code, regions, asides, tokens } = lexed;
  return { code, regions, asides, tokens: [...runs, tokens.slice(copied)].flat() };
}

const wordingOf = ({ code, regions }: Lexed): string[] =>
  regions.filter(({ kind }) => kind !== 'comment').map((region) => textOf(code, region));

/** An address is no part of a sentence's words. */
const ADDRESS = /^.https?:\S*$/;

function hasOtherWording(original: Lexed, translated: Lexed): boolean {
  const theirs = new Set(wordingOf(original));
  return wordingOf(translated).some((text) => !theirs.has(text) && !ADDRESS.test(text));
}

/** Both blocks with each sentence as one token, if it was translated and built anew round the same values. */
export function withoutReordering(original: Lexed, translated: Lexed, lexer: Lexer): [Lexed, Lexed] | undefined {
  const theirs = hasOtherWording(original, translated) ? findSentences(original, lexer) : [];
  if (theirs.length === 0) return undefined;
  const waiting = new Map<string, Sentence[]>();
  for (const sentence of findSentences(translated, lexer)) {
    const key = valuesInAnyOrder(sentence);
    if (!waiting.get(key)?.push(sentence)) waiting.set(key, [sentence]);
  }
  const reordered = theirs.flatMap((sentence) => {
    const counterpart = waiting.get(valuesInAnyOrder(sentence))?.shift();
    if (!counterpart || shapeOf(original, sentence) === shapeOf(translated, counterpart)) return [];
    const isTranslated = letters(sentence) !== letters(counterpart) && keepsCode(sentence.words, counterpart.words);
    return isTranslated ? { sentence, counterpart } : [];
  });
  if (reordered.length === 0) return undefined;
  return [
    collapse(
      original,
      reordered.map(({ sentence }) => sentence),
    ),
    collapse(
      translated,
      reordered.map(({ counterpart }) => counterpart),
    ),
  ];
}
