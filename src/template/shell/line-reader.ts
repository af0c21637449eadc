/** Follows a shell script line by line, far enough to know its comments and where a command ends. */
export interface LineReader {
  /** Takes the next line, and gives it back without its comment. */
  read(line: string): string;
  /** Whether the next line is text: it lies in quotes or a here-document, or follows a backslash. */
  isInText(): boolean;
  /** Whether the next line belongs to a pipeline, loop or other construct that has not ended. */
  isInConstruct(): boolean;
}

const CLOSERS: Record<string, string> = {
  "$'": "'",
  "'": "'",
  '"': '"',
  '`': '`',
  '${': '}',
  '$((': '))',
  '$(': ')',
  '((': '))',
  '(': ')',
};
const OPENERS = Object.keys(CLOSERS);
const OPENERS_IN_DOUBLE_QUOTES = ['`', '${', '$((', '$('];
const QUOTES = ["$'", "'", '`'];
const PARENTHESES = ['$(', '('];

/** `<<EOF`, `<<-'END'` or `<< "THE END"`, but not `<<<`. */
const HERE_DOCUMENT = /(?<!<)<<(-?)[ \t]*((?:'[^']*'|"[^"]*"|[^\s;&|<>()])+)/y;
const OPENS_BLOCK = /(?<=^\s*|[;&|({]\s*|\b(?:do|then|else)\s+)(?:if|for|while|until|case|select)\s|\{(?=\s|$)/g;
const CLOSES_BLOCK = /(?<=^\s*|[;&]\s*)(?:fi|done|esac|\})(?![\w-])/g;
const ENDS_IN_OPERATOR = /(?:\||&&)\s*$/;

export function lineReader(): LineReader {
  const open: string[] = [];
  const hereDocuments: { end: string; stripsTabs: boolean }[] = [];
  let blocks = 0;
  let endsInBackslash = false;
  let endsInOperator = false;

  const isInCommands = (): boolean => open.length === 0 || PARENTHESES.includes(open.at(-1) ?? '');

  function openerAt(line: string, index: number): string | undefined {
    const inner = open.at(-1) ?? '';
    const possible = QUOTES.includes(inner) ? [] : inner === '"' ? OPENERS_IN_DOUBLE_QUOTES : OPENERS;
    return possible.find((opener) => line.startsWith(opener, index));
  }

  function noteHereDocument(line: string, index: number): string | undefined {
    HERE_DOCUMENT.lastIndex = index;
    const [written, dash, word = ''] = HERE_DOCUMENT.exec(line) ?? [];
    if (written) hereDocuments.push({ end: word.replace(/['"\\]/g, ''), stripsTabs: dash === '-' });
    return written;
  }

  function readCode(line: string): string {
    let unquoted = '';
    let index = 0;
    let startsWord = !endsInBackslash;
    while (index < line.length && !(line[index] === '#' && startsWord && isInCommands())) {
      const closer = CLOSERS[open.at(-1) ?? ''];
      const opener = openerAt(line, index);
      let piece = line.charAt(index);
      if (piece === '\\' && open.at(-1) !== "'") piece += line[index + 1] ?? '\n';
      else if (closer && line.startsWith(closer, index)) {
        piece = closer;
        open.pop();
      } else if (opener) {
        piece = opener;
        open.push(opener);
      } else if (isInCommands()) piece = noteHereDocument(line, index) ?? piece;
      if (open.length === 0) unquoted += piece;
      startsWord = piece === ' ' || piece === '\t';
      index += piece.length;
    }
    endsInBackslash = index > line.length;
    endsInOperator = ENDS_IN_OPERATOR.test(unquoted);
    blocks += (unquoted.match(OPENS_BLOCK)?.length ?? 0) - (unquoted.match(CLOSES_BLOCK)?.length ?? 0);
    return index < line.length ? line.slice(0, index).replace(/(?<!\\)[ \t]+$/, '') : line;
  }

  return {
    read(line) {
      const [document] = hereDocuments;
      if (!document || endsInBackslash) return readCode(line);
      if ((document.stripsTabs ? line.replace(/^\t+/, '') : line) === document.end) hereDocuments.shift();
      return line;
    },
    isInText: () => hereDocuments.length > 0 || endsInBackslash || !isInCommands(),
    isInConstruct: () => blocks > 0 || endsInOperator || open.length > 0,
  };
}
