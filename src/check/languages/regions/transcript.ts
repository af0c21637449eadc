import { prismRegions } from './prism.ts';
import { blankOut, withoutOverlaps, type Region } from '../token.ts';
import type { RegionFinder } from '../traits.ts';

/** `$ `, `(venv) ada@host:~$ `, `% `, `PS C:\> `. */
export const SHELL_PROMPT =
  /^[ \t]*(?:\([\w.-]+\) )?(?:(?:[\w@.:~/[\]-]{0,80}\$|[%❯]|PS [^>\n]{0,80}>|[A-Z]:\\[^>\n]{0,80}>) |\$$)/m;
const PYTHON_PROMPT = /^ ?(?:>>>|\.\.\.) /m;

/** What ends a command that goes on past this line: a here-document's word, or a closing quote. */
function awaitedEnd(line: string): string | undefined {
  const hereDocument = /<<-? *["']?(\w+)/.exec(line)?.[1];
  return hereDocument ?? /["']/.exec(line.replace(/"[^"]*"|'[^']*'| #.*/g, ''))?.[0];
}

/** Commands after a prompt are code; the lines between them are output. */
function transcriptRegions(code: string, id: string, prompt: RegExp, commands?: Set<string>): Region[] {
  const output: Region[] = [];
  let start = 0;
  let continues = false;
  let awaited: string | undefined;
  for (const line of code.split('\n')) {
    const end = start + line.length;
    if (awaited) awaited = line.includes(awaited) ? undefined : awaited;
    else if (continues || prompt.test(line) || commands?.has(line.trim())) {
      continues = /[\\|`^]\s*$|&&\s*$/.test(line);
      awaited = awaitedEnd(line);
    } else output.push({ kind: /^\s*(?:#|\/\/)/.test(line) ? 'comment' : 'text', start, end });
    start = end + 1;
  }
  return withoutOverlaps([...output, ...prismRegions(blankOut(code, output), id)]);
}

/** A translator may drop the prompts, or some of them. */
export function shellTranscript(
  original: string,
  language: string,
  isFirstRuleset?: boolean,
): RegionFinder | undefined {
  if (!SHELL_PROMPT.test(original)) return undefined;
  const lines = original.split('\n');
  const typed = lines.filter((line) => SHELL_PROMPT.test(line)).map((line) => line.replace(SHELL_PROMPT, '').trim());
  const commands = new Set(isFirstRuleset ? [] : typed.filter((command) => command && !lines.includes(command)));
  return (code) =>
    SHELL_PROMPT.test(code) ? transcriptRegions(code, language, SHELL_PROMPT, commands) : prismRegions(code, language);
}

export function pythonTranscript(original: string, language: string): RegionFinder | undefined {
  return /^>>> /m.test(original) ? (code) => transcriptRegions(code, language, PYTHON_PROMPT) : undefined;
}

/** Definitions often stand between the prompts, after an empty line: `def area do`, `size = 3`. */
const DEFINITION = /^[a-z]\w* .*(?:\bdo|[{=(;])$|^(?:\w+ )?\w+ = /;

/** A session in a language's own shell. A statement goes on while a bracket is open. */
export function sessionRegions(code: string, regions: RegionFinder, prompt: RegExp): Region[] {
  const output: Region[] = [];
  let [start, depth, started, continues] = [0, 0, false, false];
  for (const line of code.split('\n')) {
    const end = start + line.length;
    const isInput: boolean = prompt.test(line) || depth > 0 || continues;
    continues = isInput && line.endsWith('\\');
    started ||= isInput;
    const followsGap = start < 2 || code[start - 2] === '\n';
    if (isInput) depth = Math.max(0, depth + line.split(/[([{]/).length - line.split(/[)\]}]/).length);
    else if (followsGap && DEFINITION.test(line)) started = false;
    else if (started) output.push({ kind: /^\s*(?:#|\/\/|--) /.test(line) ? 'comment' : 'text', start, end });
    start = end + 1;
  }
  return withoutOverlaps([...output, ...regions(blankOut(code, output))]);
}
