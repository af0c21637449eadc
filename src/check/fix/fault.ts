import type { Basis } from '../cause/verdict.ts';
import { coveredBy, type Change } from '../languages/token-runs.ts';
import { linesAround, textOf } from '../languages/token.ts';

/** A change that nothing explains, with what the original and the translation have there. */
export interface Fault extends Change {
  theirs: string;
  ours: string;
  /** The whole lines on which those stand. */
  theirLines: string;
  ourLines: string;
}

export function spellOut({ comparison: { original, translated } }: Basis, { removed, added }: Change): Fault {
  const [left, right] = [coveredBy(original, removed), coveredBy(translated, added)];
  return {
    removed,
    added,
    theirs: textOf(original.code, left),
    ours: textOf(translated.code, right),
    theirLines: textOf(original.code, linesAround(original.code, left)),
    ourLines: textOf(translated.code, linesAround(translated.code, right)),
  };
}

const WORD = /[\p{L}\p{M}\d_]+/gu;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
export const signsOf = (text: string): string => text.replace(WORD, 'x');
export const digitsOf = (text: string): string => text.replace(/\D/g, '');
export const countFilledLines = (code: string): number => code.split('\n').filter((line) => line.trim()).length;

/** Letters alone, in any script: `installieren`, but not `--force` or `v2`. */
export const isPlainWord = (text: string): boolean => /^[\p{L}\p{M}]+$/u.test(text);
