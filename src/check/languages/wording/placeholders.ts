import { allMatches } from '../../../markdown/matches.ts';

const PLACEHOLDER = /<\p{L}[\p{L}\d_-]{0,80}>/gu;
const TRANSLATED_PLACEHOLDER = /<\p{L}[\p{L}\d_ -]{0,80}>/gu;

/** The `<names>` in code that are neither a generic's argument nor a tag. A translated one may hold spaces. */
export function placeholdersIn(code: string, translated = false): string[] {
  if (!code.includes('<')) return [];
  return allMatches(code, translated ? TRANSLATED_PLACEHOLDER : PLACEHOLDER)
    .filter(({ 0: name, index }) => {
      if (code.includes('</') && code.includes(`</${name.slice(1)}`)) return false;
      return /[-_]/.test(name) || (!/\w/.test(code.charAt(index - 1)) && code.trim() !== name);
    })
    .map(([name]) => name);
}

const BRACKETED = /(?<!\w)<[^<>]{1,300}>/g;
const DESCRIPTION = /^<\p{L}[\p{L}-]*(?:\s+[\p{L}\d'().-]+)+>$/u;

/** `<path to your file>` describes a value and names nothing, so it is text for people. */
export function differsOnlyInDescriptions(original: string, translated: string): boolean {
  if (original === translated || !original.includes('<')) return false;
  if (original.replace(BRACKETED, '<>') !== translated.replace(BRACKETED, '<>')) return false;
  const ours = translated.match(BRACKETED) ?? [];
  const isTag = (text: string): boolean =>
    /^<[A-Za-z]+ extends |^<(?:script|input|video|button|details|template|style|option)\b/.test(text) ||
    original.includes('</');
  return (original.match(BRACKETED) ?? []).every(
    (text, index) => text === ours[index] || (DESCRIPTION.test(text) && !isTag(text)),
  );
}
