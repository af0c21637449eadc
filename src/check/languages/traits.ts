import type { SyntaxParser } from './syntax/parsers.ts';
import type { Piece, Region } from './token.ts';

/**
 * Which whitespace means something.
 * - `free`: none.
 * - `script`: a line end where JavaScript inserts a semicolon.
 * - `preprocessed`: the end of a line that starts with `#`.
 * - `statements`: a line end between two statements.
 * - `lines`: every line end outside brackets.
 * - `indented`: those, and the depth of each line.
 * - `words`: line ends and the spaces between words, as in a shell.
 */
export type Layout = 'free' | 'script' | 'preprocessed' | 'statements' | 'lines' | 'indented' | 'words';

export type RegionFinder = (code: string) => Region[];

/** Whether the whitespace between two tokens decides what they mean. */
export type SpaceMatters = (previous: string, next: string) => boolean;

/** A choice of style that a language leaves open. It gives the pieces in one form, whichever was chosen. */
export type Freedom = (pieces: Piece[], code: string) => Piece[];

/** All that sets a language apart from one that Prism reads and in which whitespace is free. */
export interface Traits {
  /** Names that sites use and Prism lacks, or that mean something else there. */
  aliases?: string[];
  /** An editor may swap the languages of a family for each other without changing what the code is. */
  family?: string;
  /** For `extract`, where it is not the language's name. */
  extension?: string;
  /** What a block holds, if not a program. An `unmarked` one may be anything, and its language is guessed. */
  content?: 'diagram' | 'prose' | 'unmarked';
  /** It wraps text in any other language. */
  isTemplate?: boolean;

  layout?: Layout;
  spaceMatters?: SpaceMatters;
  /** Ends a line that goes on in the next. */
  continuation?: string;
  /** A recipe starts with a tab, and nothing else will do. */
  indentsWithTab?: boolean;
  /** A `{` may not start a line. */
  keepsBraceOnLine?: boolean;
  /** A value may stand beside its key or below it, and is folded unless it follows `|`. */
  foldsValues?: boolean;
  /** Names never stand side by side, so a run of them is words for people, as in `if (some condition)`. */
  namesNeverAdjoin?: boolean;
  /** `:name` and `@name` need no definition. */
  hasSymbols?: boolean;
  /** Its bare words are those of a standard or a schema, and not an example's own. */
  namesAreGiven?: boolean;
  /** Three dots are a statement, and do not stand for lines left out. */
  ellipsisIsCode?: boolean;

  /** The comments, strings and text of a block with this original, where Prism alone gets them wrong. */
  regions?: (original: string, language: string, isFirstRuleset?: boolean) => RegionFinder | undefined;
  /** The style of its comments, if a scan can find them with no lexer. */
  plainComments?: '#' | '//';
  nestedComments?: boolean;
  /** The prompt of its interactive shell, between whose lines stands output. */
  prompt?: RegExp;
  /** A string that stands alone is a comment. */
  docstrings?: boolean;
  /** Other languages' comment markers that are code here, even at the start of a line. */
  codeAtLineStart?: string[];
  /** Those that are code only after other code. */
  codeAfterCode?: string[];
  /** A marker of comments that Prism knows only at the start of a line. */
  trailingComment?: string;

  /** What does not count as a difference, except in a tutorial. */
  freedoms?: Freedom[];
  /** Words that mean the same in upper and lower case. */
  anyCase?: string[];
  /** The operator that joins strings, if not `+`. */
  joiner?: string;

  parser?: SyntaxParser;
  /** For blocks whose original bends the language's rules, as JSON with comments does. */
  lenientParser?: SyntaxParser;
}
