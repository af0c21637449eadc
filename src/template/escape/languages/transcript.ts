// What a terminal session holds beside the commands that `shell/transcript.ts` finds in it.
import { verbatim } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { shell } from './shell.ts';

/** The prompts of programs that a session starts, and what is typed at them. */
const PROMPTS: [RegExp, string][] = [
  [/PS\b[^>\n]*> /, 'powershell'],
  [/(>>>|\.\.\.(?<=>>> .*\n(\.\.\..*\n)*\.\.\.)) /, 'python'],
  [/(mysql|MariaDB \S+)> /, 'mysql'],
  [/(sqlite>|[\w\ue000]+[=-][#>]) /, 'sql'],
  [/[A-Z]:\\[^>\n]*>/, 'unknown'],
  // Another machine's shell: `root@box:/# `, `[root@box /]# `, `/app # ` or `me@box ~ % `.
  [/(\[?[\w\ue000.-]+@\S+|[/~]\S*)( \S*)?[#%] /, 'bash'],
];
const HAS_PROMPT = new RegExp(`^(${PROMPTS.map(([{ source }]) => source).join('|')})`, 'm');

/** `Listening on`, `error: …`, `NAME  READY` or JSON, but not `PORT=80 ./run`. */
const STARTS_LIKE_OUTPUT = /^\s*([A-Z]\w*[ ,]|\w+: |[[{]\s*["{\w])/;

/** The rest of a line, and the next if this one ends in an operator or a sign of continuation. */
function typedAt({ source }: RegExp, language: string): Region {
  return {
    open: new RegExp(`(?<=^|\\n)${source}`, 'y'),
    close: /(?=\n)(?<![\\`|]|&&)/y,
    kind: 'other',
    isTopLevel: true,
    languages: () => [language],
    escape: verbatim,
  };
}

/** A lone `#` is root's prompt, if what follows looks like a command and not like a comment. */
const typedByRoot = typedAt(/# (?=[a-z./\ue000](?!.*\w'\w))/, 'bash');

export const terminalOutput: Grammar = {
  regions: [typedByRoot, ...PROMPTS.map(([prompt, language]) => typedAt(prompt, language))],
  bare: verbatim,
};

/** A `console` block with no shell prompt is either a script or what one prints. */
export const withoutPrompts: Grammar = {
  ...shell,
  instead: (code) => (HAS_PROMPT.test(code) || STARTS_LIKE_OUTPUT.test(code) ? 'terminal-output' : undefined),
  regions: [typedByRoot, ...shell.regions],
};
