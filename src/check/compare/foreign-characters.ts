import { allMatches } from '../../markdown/matches.ts';

const NAMES: Record<string, string | undefined> = {
  '\u00A0': 'no-break space',
  '\u00AB': 'left-pointing double angle quotation mark',
  '\u00AD': 'soft hyphen',
  '\u00B4': 'acute accent',
  '\u00BB': 'right-pointing double angle quotation mark',
  '\u00D7': 'multiplication sign',
  '\u0130': 'Latin capital letter I with dot above',
  '\u0131': 'Latin small letter dotless i',
  '\u037E': 'Greek question mark',
  '\u060C': 'Arabic comma',
  '\u061B': 'Arabic semicolon',
  '\u200B': 'zero-width space',
  '\u200C': 'zero-width non-joiner',
  '\u200D': 'zero-width joiner',
  '\u200E': 'left-to-right mark',
  '\u200F': 'right-to-left mark',
  '\u2010': 'typographic hyphen',
  '\u2011': 'non-breaking hyphen',
  '\u2013': 'en dash',
  '\u2014': 'em dash',
  '\u2018': 'left single quotation mark',
  '\u2019': 'right single quotation mark',
  '\u201A': 'single low-9 quotation mark',
  '\u201C': 'left double quotation mark',
  '\u201D': 'right double quotation mark',
  '\u201E': 'double low-9 quotation mark',
  '\u2026': 'horizontal ellipsis',
  '\u202F': 'narrow no-break space',
  '\u2060': 'word joiner',
  '\u2212': 'minus sign',
  '\u3000': 'ideographic space',
  '\u3001': 'ideographic comma',
  '\u3002': 'ideographic full stop',
  '\u300C': 'left corner bracket',
  '\u300D': 'right corner bracket',
  '\uFEFF': 'zero-width no-break space',
};

const LOOKALIKES = 'аaеeоoрpсcуyхxіiјjѕsԁdһhАAВBЕEКKМMНHОOРPСCТTХXІIοoνvαaρpΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧX';

function latinTwin(character: string): string | undefined {
  const index = LOOKALIKES.indexOf(character);
  return index % 2 === 0 ? LOOKALIKES[index + 1] : undefined;
}

function nameOf(character: string, word: string, original: string): string | undefined {
  const twin = latinTwin(character);
  if (twin) {
    // A whole word in another script is a translation, not a look-alike.
    const latin = [...word].map((letter) => latinTwin(letter) ?? letter).join('');
    const script = /\p{sc=Greek}/u.test(character) ? 'Greek' : 'Cyrillic';
    return original.includes(latin) ? `${script} letter that looks like the Latin "${twin}"` : undefined;
  }
  if (/[\uFF01-\uFF5E]/.test(character)) return `full-width "${character.normalize('NFKC')}"`;
  if (NAMES[character]) return NAMES[character];
  if (/\p{Zs}/u.test(character)) return 'typographic space';
  return /\p{Cf}/u.test(character) ? 'invisible formatting character' : undefined;
}

/** Names the first character of `added` that a word processor or a keyboard layout put in place of code. */
export function findForeignCharacter(added: string, original: string): { character: string; name: string } | undefined {
  if (!/[^\0-~]/.test(added)) return undefined;
  for (const [word] of allMatches(added, /\p{L}+|[^\0-~]/gu)) {
    for (const character of word) {
      const name = character > '~' && !original.includes(character) ? nameOf(character, word, original) : undefined;
      const codePoint = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
      if (name) return { character, name: `U+${codePoint} (${name})` };
    }
  }
  return undefined;
}

/** Names the character by which a text is its original mistyped. In a translated word, such letters are at home. */
export function findMistyping(added: string, original: string): string | undefined {
  const foreign = findForeignCharacter(added, original);
  const isDotlessI = foreign !== undefined && /[İı]/.test(foreign.character);
  return isDotlessI && added.replaceAll('ı', 'i').replaceAll('İ', 'I') !== original ? undefined : foreign?.name;
}
