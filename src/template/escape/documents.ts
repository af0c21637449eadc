// Here-documents, in any language that has them.
import { SLOT, type Escaper } from './escaper.ts';
import type { Stretch } from './scanner.ts';

/** Commands that read their input as code. An interpreter does so only when it is given no file. */
const READERS: [RegExp, string][] = [
  [/\b(kubectl|oc) .*-f[ =]?-/, 'yaml'],
  [/\b(mysql|mariadb)\b(?![./])/, 'mysql'],
  [/\b(psql|sqlite3|sqlcmd)\b(?![./])/, 'sql'],
  [/(^|\s)python[\d.]*( -\w*)* *<</, 'python'],
  [/(^|\s)node( -)? *<</, 'js'],
  [/(^|\s)((ba|z)?sh( -\w+)*|ssh( -\w \S+| -\w+)* \S+) *<</, 'sh'],
];

/** The file after `>`, `tee` or a Dockerfile's `COPY <<EOF`. */
const TARGET = /(?:>|\btee(?: -a)?|^(?:COPY|ADD) .*<<\S+) *["']?([^\s"'<>|;]+)/;
const DELIMITER = /<<[<~-]? *["'\\]?(\w+)/;

/** What a file may be written in, by its name and its text. */
export function fileLanguages(name: string, text: string): (string | undefined)[] {
  return [
    /^\s*#!.*\b(bash|zsh|sh|python|node|ruby)[\d.]*\s/.exec(text)?.[1],
    /\.(bashrc|zshrc|(bash_)?profile|envrc)$/.test(name) ? 'sh' : undefined,
    /\.(\w+)$/.exec(name)?.[1],
    /(?:^|\/)(?:\.(?=env\b)|(?=Dockerfile))(\w+)/.exec(name)?.[1],
    /^\s*(---\s+)?apiVersion:/.test(text) ? 'yaml' : undefined,
    /^\s*<\?xml /.test(text) ? 'xml' : undefined,
  ];
}

/** What a here-document may be written in, by the line that opens it: its file, its command, or a delimiter such as `SQL`. */
export function documentLanguages(line: string, text: string): (string | undefined)[] {
  const reader = READERS.find(([command]) => command.test(line))?.[1];
  const file = TARGET.exec(line)?.[1] ?? '';
  const isCopied = /\b(cat|tee|COPY|ADD)\b/.test(line) && file !== '';
  return [...fileLanguages(isCopied ? file : '', text), reader, DELIMITER.exec(line)?.[1]];
}

/** Refuses a value that would make its line the document's last, alone or with the values beside it. */
export function staysInDocument({ close, opening }: Stretch): Escaper {
  return (value, { before, after }) => {
    const [lead, [rest = '']] = [before.slice(before.lastIndexOf('\n')), after.split('\n', 1)];
    const isAmongValues = (lead + rest).includes(SLOT) && /^\s*[\w\ue000]*$/.test(lead) && /^[\w\ue000]*;?$/.test(rest);
    close.lastIndex = 0;
    return close.test(`${lead}${value}${rest}\n`) || (isAmongValues && opening[0].includes(value.trim()))
      ? undefined
      : value;
  };
}
