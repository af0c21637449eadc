import { lineReader } from './line-reader.ts';

/** `$ `, `(venv) $ `, `bash-5.2$ ` or `me@host:~/app$ `. */
const PROMPT = /^(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+(?::\S*)?|\[[^\]]+\]|~\S*|(?:ba)?sh-[\d.]+)? ?\$(?: |$)/;
/**
 * `% `, `me@host ~ % `, `root@host:/# ` or `[root@host /]# `. These start lines of output too, so they count only in a
 * transcript that has no other prompt.
 */
const RARE_PROMPT = /^(?:[%❯➜>]|[\w.-]+@[\w.-]+ \S+ %|root@[\w.-]+:\S*#|\[root@[^\]]+\]#)(?: |$)/;
const CONTINUATION_PROMPT = /^>(?: |$)/;
const TRANSCRIPT_LANGUAGE = /^console$|session$/i;

export function isTranscript(code: string, language: string): boolean {
  const lines = code.split('\n');
  if (TRANSCRIPT_LANGUAGE.test(language)) return lines.some((line) => PROMPT.test(line) || RARE_PROMPT.test(line));
  return lines.find((line) => !/^\s*(?:#|$)/.test(line))?.startsWith('$ ') ?? false;
}

/** The commands without their prompts, each on the line where it was. Lines of output are left empty. */
export function commandsOf(transcript: string): string {
  const lines = transcript.split('\n');
  const prompt = lines.some((line) => PROMPT.test(line)) ? PROMPT : RARE_PROMPT;
  const reader = lineReader();
  const commands = lines.map((line) => {
    const continues = reader.isInText() || (reader.isInConstruct() && !prompt.test(line));
    if (!continues && !prompt.test(line)) return '';
    const command = line.replace(continues ? CONTINUATION_PROMPT : prompt, '');
    reader.read(command);
    return command;
  });
  return commands.join('\n');
}
