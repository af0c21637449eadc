// A terminal session: commands after a prompt, and what they print.
import { verbatim } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { hereDocuments, shell } from './shell.ts';

/** What may stand before a prompt's sign: `me@host:~/app`, `[me@host app]`, `~/app` or `bash-5.2`. */
const WHERE = /\[[^\]\n]*\]|[\w\ue000.-]+@[\w\ue000.-]+(?:[: ]\S*)? ?|[~/]\S* ?|\w*sh-[\d.]+/;
/** A lone `#` is also how a comment starts, so it must be followed by what looks like a command. */
const ROOT = /#(?= [a-z./\ue000](?!.*\w'\w))/;
const SHELL_PROMPT = ` *(?:\\(\\S+\\) )?(?:(?:${WHERE.source})[$#%❯]|[$%❯➜]|${ROOT.source}) `;

const OTHER_PROMPTS: [RegExp, string][] = [
  [/PS\b[^>\n]*> /, 'powershell'],
  [/(?:>>>|\.\.\.(?<=>>> .*\n(?:\.\.\..*\n)*\.\.\.)) /, 'python'],
  [/(?:mysql|MariaDB \S+)> /, 'mysql'],
  [/(?:sqlite>|[\w\ue000]+[=-][#>]) /, 'sql'],
  [/[A-Z]:\\[^>\n]*>/, 'unknown'],
];

/** The line before ends in a backslash or an operator, or a loop or condition that is still open. */
const CONTINUED = String.raw`(?:\\|\||&&) *\n|\b(?:do|then)\n(?:(?! *(?:done|fi)\b|${SHELL_PROMPT}).*\n)*`;
const ANY_PROMPT = `(?:${[SHELL_PROMPT, ...OTHER_PROMPTS.map(([{ source }]) => source)].join('|')})`;
const HAS_PROMPT = new RegExp(`^${ANY_PROMPT}`, 'm');
/** `npm install`, `PORT=80 ./run` or a comment, but not `Listening on` or `error: …`. */
const STARTS_WITH_COMMAND = /^\s*(> )?([a-z./][\w./-]* |[A-Z_]+=|#)/;

function line(start: string, close: RegExp, language?: string): Region {
  const open = new RegExp(`(?<=^|\\n)${start}`, 'y');
  return { open, close, kind: 'other', isTopLevel: true, languages: () => [language], escape: verbatim };
}

export const transcript: Grammar = {
  ...shell,
  instead: (code) => (!HAS_PROMPT.test(code) && STARTS_WITH_COMMAND.test(code) ? 'bash' : undefined),
  // The prompt of a continuation line.
  prepare: (code) => code.replace(/^>( |$)/gm, ' $1'),
  regions: [
    line(`(?=${SHELL_PROMPT})`, /[$#%❯➜] /y),
    ...OTHER_PROMPTS.map(([{ source }, language]) => line(source, /(?<!`)(?=\n)/y, language)),
    // Output, up to the next prompt.
    line(String.raw`(?<!${CONTINUED})`, new RegExp(`(?=\\n${ANY_PROMPT})`, 'y')),
    ...hereDocuments('(?:  )?'),
    ...shell.regions,
  ],
};
