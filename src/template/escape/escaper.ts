/** Stands for each character of a placeholder while code is read. No language gives it a meaning. */
export const SLOT = '\ue000';

/** The text on each side of a value: within its string or comment, or else on its line. */
export interface Around {
  before: string;
  after: string;
  example: string;
}

/** Writes a value so that it arrives unchanged where it stands, or gives `undefined` where that cannot be done. */
export type Escaper = (value: string, around: Around) => string | undefined;

export const verbatim: Escaper = (value) => value;
export const never: Escaper = () => undefined;

export function only(allowed: RegExp): Escaper {
  return (value) => (allowed.test(value) ? value : undefined);
}

/** Rewrites each character at which `special` matches. The pattern can look at the value's neighbours on its line. */
export function replacing(special: RegExp, write: (character: string) => string): Escaper {
  const sticky = new RegExp(special.source, 'y');
  return (value, { before, after }) => {
    const lead = before.slice(Math.max(0, before.lastIndexOf('\n')));
    const line = lead + value + after;
    return value.replace(/[^]/g, (character, index: number) => {
      sticky.lastIndex = lead.length + index;
      return sticky.test(line) ? write(character) : character;
    });
  };
}

export function without(forbidden: RegExp): Escaper {
  const remove = replacing(forbidden, () => '');
  return (value, around) => (remove(value, around) === value ? value : undefined);
}

export const backslashed = (special: RegExp): Escaper => replacing(special, (character) => `\\${character}`);
export const doubled = (special: RegExp): Escaper => replacing(special, (character) => character + character);

/** Writes a character as its code, such as `\u0024` for the prefix `\u` and four digits. */
export function coded(special: RegExp, prefix = '\\u', digits = 4): Escaper {
  return replacing(special, (character) => prefix + character.charCodeAt(0).toString(16).padStart(digits, '0'));
}

export function chain(...steps: Escaper[]): Escaper {
  return (value, around) =>
    steps.reduce<string | undefined>((text, step) => (text === undefined ? text : step(text, around)), value);
}

/** For places with no way to escape: characters that no language gives a meaning inside a word. */
export const plainWord: Escaper = only(/^[\p{L}\p{N}_.-]+$/u);

/** A plain word, a path or a simple address. */
export const plainPath: Escaper = only(/^[\p{L}\p{N}_./:-]+$/u);

export const variableName: Escaper = only(/^[A-Za-z_]\w*$/);

/** For text whose indentation is stripped, which would take a value's own leading space with it. */
export const notAsIndent: Escaper = without(/(?<=\n[ \t]*)\s/);

/** For text whose lines are trimmed at both ends. */
export const notAsPadding: Escaper = chain(notAsIndent, without(/\s(?=[ \t]*\n)/));
