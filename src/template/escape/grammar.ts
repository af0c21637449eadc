import type { Escaper } from './escaper.ts';

/** Code inside a string, such as `${…}`. */
export interface Hole {
  open: RegExp;
  close: string;
  nests: string;
  /** What a string in the hole cannot hold, because the string around the hole reads it first. */
  limit?: Escaper;
}

/** One way to write a whole scalar whose quotes are optional. */
export interface Quoting {
  quote: string;
  escape: Escaper;
  /** Rewrites the author's own text for these quotes. */
  literal?: (text: string) => string;
  /** Tests the scalar once it is filled in. */
  fits?: (text: string) => boolean;
}

/** A string, comment or other stretch of code with its own rules. Patterns are sticky. */
export interface Region {
  open: RegExp;
  /** A function gets the opening match, for delimiters that the code itself chooses. */
  close: RegExp | ((opening: RegExpExecArray) => RegExp);
  /** A string, unless it says otherwise. A `document` is a string that starts on the next line and ends at a line. */
  kind?: 'comment' | 'other' | 'document';
  /** Opens in no hole. */
  isTopLevel?: boolean;
  /** An escape sequence, which neither closes the region nor opens a hole. Its last character is what it stands for. */
  skip?: RegExp;
  hole?: Hole;
  /** Regions that can open in this one. */
  inside?: Region[];
  /** Text that would swallow the start of a value that follows it, such as `$name`. */
  swallows?: RegExp;
  escape: Escaper;
  /** What the text may be written in, given the line that opens it. The first known language counts. */
  languages?: (line: string, text: string) => (string | undefined)[];
  /** Takes the place of `escape` where a value can call for other quotes around all the text. The first that works is used. */
  quotings?: (text: string, example: string) => Quoting[] | undefined;
}

export interface Grammar {
  regions: Region[];
  /** For a value outside every region. */
  bare: Escaper;
  skip?: RegExp;
  hole?: Hole;
  swallows?: RegExp;
  /** Strings that touch make one word, as in a shell. */
  joinsStrings?: boolean;
  /** The language that this code is really in, if it is another. */
  instead?: (code: string) => string | undefined;
}
