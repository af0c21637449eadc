import { interpreterOf } from './cell-languages.ts';
import { commandsOf, isTranscript } from './shell/transcript.ts';

const PYTHON_PROMPT = /^>>>(?: |$)/;
const PYTHON_CONTINUATION = /^\.\.\.(?: |$)/;

/** What an interpreter is given of a cell, line for line. Of a transcript, that is only what was typed. */
export function programOf(code: string, language: string): string {
  const interpreter = interpreterOf(language);
  if (interpreter === 'bash' && isTranscript(code, language)) return commandsOf(code);
  return interpreter === 'python' && PYTHON_PROMPT.test(code.trimStart()) ? statementsOf(code) : code;
}

function statementsOf(transcript: string): string {
  let isTyped = false;
  const lines = transcript.split('\n').map((line) => {
    // After a line of output, three dots are output too.
    const prompt = isTyped && PYTHON_CONTINUATION.test(line) ? PYTHON_CONTINUATION : PYTHON_PROMPT;
    isTyped = prompt.test(line);
    return isTyped ? line.replace(prompt, '') : '';
  });
  return lines.join('\n');
}
