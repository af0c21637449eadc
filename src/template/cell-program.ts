import { interpreterOf } from './cell-languages.ts';
import { commandsOf, isTranscript } from './shell/transcript.ts';

/** What an interpreter is given of a cell, line for line. Of a transcript, that is only the commands. */
export function programOf(code: string, language: string): string {
  return interpreterOf(language) === 'bash' && isTranscript(code, language) ? commandsOf(code) : code;
}
