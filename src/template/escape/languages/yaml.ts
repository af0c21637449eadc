import { fileLanguages } from '../documents.ts';
import { chain, doubled, notAsIndent, notAsPadding, plainPath, plainWord, without, type Escaper } from '../escaper.ts';
import type { Grammar, Quoting, Region } from '../grammar.ts';
import { DOUBLE_QUOTED, LINE_END, lineComment } from '../regions.ts';

const INTEGER = /^(0|[1-9]\d*)$/;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
// Words that YAML 1.1 or 1.2 reads as something other than text.
const NOT_TEXT = /^(true|false|null|yes|no|on|off|y|n)$/i;
/** `1_000`, `.5e3`, `0x1f`, `22:22`, `.inf` or a date. */
const NUMERIC =
  /^([-+]?([\d_]*(:[0-5]?\d)*(\.[\d_]*)?(e[-+]?\d+)?|0[box][\da-f_]+|\.(inf|nan))$|\d{4}-\d\d?-\d\d?($|[t ]))/i;
/** A start that is no indicator. `<name>` is a placeholder that is still empty. */
const TEXT_START = /^([\p{L}\p{N}_/$(]|<[a-z]|--?\w|~\/|\.+[\w/])/u;
const ENDS_PLAIN = /:(\s|$)|\s#|\s$/;

const isText = (text: string): boolean =>
  TEXT_START.test(text) && ![NOT_TEXT, NUMERIC, ENDS_PLAIN].some((pattern) => pattern.test(text));

const asWholeScalar: Escaper = (value, { example }) => {
  const isPlain = /^[A-Za-z][\w./-]*$/.test(value) && !NOT_TEXT.test(value);
  return isPlain || (INTEGER.test(example) && INTEGER.test(value)) ? value : JSON.stringify(value);
};

const DOUBLE: Quoting = { quote: '"', escape: chain(notAsPadding, DOUBLE_QUOTED.escape) };
const SINGLE: Quoting = {
  quote: "'",
  escape: chain(notAsPadding, doubled(/'/)),
  literal: (text) => text.replaceAll("'", "''"),
};

/** A plain scalar stays so while its values let it, and is otherwise quoted as a whole. */
function plainScalar(open: RegExp, close: RegExp, indicators = /(?!)/): Region {
  return {
    open,
    close,
    escape: asWholeScalar,
    quotings(others, example) {
      if (others === '') return undefined;
      const fits = (text: string): boolean => isText(text) || (NUMBER.test(example) && NUMBER.test(text));
      return [
        { quote: '', escape: chain(notAsPadding, without(indicators)), fits },
        /["\\]/.test(others) ? SINGLE : DOUBLE,
      ];
    },
  };
}

/** The key whose value is a command line, in a CI workflow or a Compose file. */
const COMMAND_KEY = /^[\s-]*(run|script|command|cmd): /;
const commandLanguage = (line: string): string | undefined => (COMMAND_KEY.test(line) ? 'sh' : undefined);

const comment = lineComment(/(?<=^|\s)#/y);
const doubleQuoted: Region = { ...DOUBLE_QUOTED, close: /"/y, escape: DOUBLE.escape };
const singleQuoted: Region = { open: /'/y, close: /'/y, skip: /''/y, escape: SINGLE.escape };
/** An anchor, an alias, a tag or a document's marker. */
const property: Region = {
  open: /[&*!]|(?<=^|\n)(---|\.\.\.)(?=\s)/y,
  close: /(?=[\s,\]}])/y,
  kind: 'other',
  escape: plainWord,
};

const flow: Region = { open: /[[{]/y, close: /[\]}]/y, kind: 'other', escape: plainWord };
flow.inside = [
  comment,
  doubleQuoted,
  singleQuoted,
  property,
  flow,
  plainScalar(/(?=[^\s,:])/y, /(?=\s*([,[\]{}]|:[\s,\]}])|\s+#|$)/y, /[,[\]{}?]/),
];

/** A key, an item, a comment or a marker. Any other indented line continues a plain scalar. */
const NEW_NODE = /[#'"[\]{}]|(-|\.\.\.)(\s|$)|.*:(\s|$)/;
const plain = plainScalar(
  /(?=\S)(?![-?:](\s|$))/y,
  new RegExp(String.raw`(?= *:(\s|$)| +#|\s*$| *\n(?!\s* (?=\S)(?!${NEW_NODE.source})))`, 'y'),
);

/** An item of GitLab's `script` or `before_script`. */
const IN_SCRIPT_LIST = /(?<=script:\n( *- .*\n)* *- )/;

/** A plain scalar that may be a command line. One that is only a placeholder is the reader's own command. */
function command(open: RegExp, languageOf: (line: string) => string | undefined): Region {
  return { ...plain, open, languages: (line, text) => [/[^\ue000]/.test(text) ? languageOf(line) : undefined] };
}

/** A block scalar ends at a line indented no deeper than its key, or else its dash. */
function endOfBlockScalar({ input, index }: RegExpExecArray): RegExp {
  const line = input.slice(input.lastIndexOf('\n', index) + 1, index);
  const [indent = ''] = /^ *(- +(?=.*: ))*/.exec(line) ?? [];
  return new RegExp(`(?=\\n {0,${indent.length}}\\S)`, 'y');
}

export const yaml: Grammar = {
  regions: [
    comment,
    // A block scalar holds some other language.
    {
      open: /[|>][+\d-]{0,2}(?= *(#.*)?\n)/y,
      close: endOfBlockScalar,
      kind: 'other',
      languages: (line, text) => [
        commandLanguage(line),
        ...fileLanguages(/(\S*):/.exec(line)?.[1] ?? '', text),
        /^\s*[[{]\s*["{]/.test(text) ? 'json' : 'unknown',
      ],
      escape: notAsIndent,
    },
    // A template of Helm or Jinja. The text that follows one cannot be put in quotes.
    { open: /(?<=\{\{.*\}\})(?=[^\n#]*\ue000)/y, close: LINE_END, kind: 'other', escape: plainPath },
    { open: /\{\{/y, close: /\}\}/y, kind: 'other', inside: [doubleQuoted], escape: plainWord },
    doubleQuoted,
    singleQuoted,
    property,
    flow,
    command(new RegExp(`(?=\\w)${IN_SCRIPT_LIST.source}`, 'y'), () => 'sh'),
    command(plain.open, commandLanguage),
  ],
  bare: plainWord,
};
