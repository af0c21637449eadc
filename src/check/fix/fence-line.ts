import type { BlockPair } from '../pair/align-blocks.ts';

/** The original's fence line, with the translation's title if both have one. */
export function restoredInfo({ original, translated }: BlockPair): string {
  const title = /\b(?:title|label|caption)=(?:"[^"]*"|'[^']*')|(?<=^|\s)\[[^\]]*\]/;
  const kept = title.exec(translated.info)?.[0];
  return kept ? original.info.replace(title, () => kept) : original.info;
}
