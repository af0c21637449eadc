import { spawnSync } from 'node:child_process';
import { InputError } from '../../../template/input-error.ts';
import { lineReader } from '../../../template/shell/line-reader.ts';
import { driverFile, type Answer, type PageLanguage } from './language.ts';
import { inSingleQuotes } from '../../../template/escape/languages/shell.ts';

/** How Bash starts a complaint about a cell: `/dev/fd/252: line 3: `. The word "line" is translated. */
const PLACE = /^\/dev\/fd\/252: [^:\d]*(\d+): /gm;
/** The driver puts one line before each cell. */
const DRIVER_LINES = 1;

export function findBash(): PageLanguage {
  if (spawnSync('bash', ['-c', ':']).error) throw new InputError('Shell cells need Bash, and no bash is on the PATH.');
  return {
    command: () => ['bash', '-c', 'source "$@"', 'bash', driverFile('cells.bash')],
    savingEnvironment: (file) => `command -p env -0 >| '${inSingleQuotes(file)}'`,
    fingerprints: (programs) => programs.map(withoutComments),
    run: async (program, send) => placed(await send(program), program),
  };
}

function withoutComments(program: string): string {
  const reader = lineReader();
  const lines = program.split('\n').flatMap((line) => {
    const isText = reader.isInText();
    const code = reader.read(line);
    return isText || code.trim() ? code : [];
  });
  return lines.join('\n');
}

/** A syntax error gives its line only in words, and a failure with no line at all is that of the last command. */
function placed(answer: Answer, program: string): Answer {
  const named = [...answer.output.matchAll(PLACE)].at(-1)?.[1];
  const lastCommand = program.split('\n').findLastIndex((line) => /^\s*[^\s#]/.test(line)) + 1;
  const line = answer.line || Number(named);
  return {
    ...answer,
    line: line ? line - DRIVER_LINES : lastCommand,
    output: answer.output.replace(PLACE, 'bash: '),
  };
}
