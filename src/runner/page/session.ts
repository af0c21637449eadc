import { DEFAULT_TIMEOUT_SECONDS } from '../../template/cell-flags.ts';
import { programOf } from '../../template/cell-program.ts';
import type { Cell } from '../../template/outline.ts';
import { WILDCARD } from '../../template/output-pattern.ts';
import type { CellResult } from '../notebook.ts';
import { redactor } from '../redact.ts';
import type { Variant } from '../variants.ts';
import { ENDLESS_BYTES, type Ending } from './interpreter.ts';
import { interpretersIn } from './interpreters.ts';
import type { Answer } from './languages/language.ts';
import type { LanguageOf } from './languages/table.ts';
import { outputText } from './output-text.ts';
import { makeScratch, removeScratch } from './scratch.ts';

export interface SessionOptions {
  languageOf: LanguageOf;
  /** The site's folder, from which cells may copy files. */
  siteDir: string;
  /** A file that the scratch folder starts with. */
  dataFile?: string;
  timeoutSeconds?: number;
  signal?: AbortSignal;
}

/** One reader's way through a page: a scratch folder, and a process for each language. */
export interface Session {
  run(cell: Cell): Promise<CellResult>;
  close(): Promise<void>;
}

export function openSession({ declaration, values }: Variant, options: SessionOptions): Session {
  const { languageOf, signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const scratch = makeScratch(options.dataFile);
  const interpreters = interpretersIn(scratch, options.siteDir, signal);
  const redact = redactor(declaration, values);

  async function run(cell: Cell): Promise<CellResult> {
    signal?.throwIfAborted();
    const language = languageOf(cell);
    const interpreter = await interpreters.readyFor(language);
    const seconds = cell.timeout ?? timeoutSeconds;
    let ending: Ending | undefined;
    const send = async (code: string): Promise<Answer> => {
      ending = await interpreter.run(code, seconds, signal);
      return { ...ending, output: ending.printed.bytes.toString() };
    };
    const program = programOf(cell.code, cell.language);
    const answer = await (language.run ? language.run(program, send) : send(program));
    signal?.throwIfAborted();

    const isTooLong = ending !== undefined && ending.printed.total > ending.printed.bytes.length;
    const printed = outputText(answer.output, scratch, redact, isTooLong || ending?.stop !== undefined);
    const notes = [
      ...(isTooLong ? ['Only the first megabyte of its output was kept.'] : []),
      ...(interpreter.hasEnded() ? ['It ended its interpreter, so later cells start without its variables.'] : []),
    ];
    const result = { output: isTooLong ? `${printed}\n${WILDCARD}` : printed, notes };
    if (ending?.stop) return { ...result, failure: { message: whyStopped(ending, seconds), line: 1 } };
    return judged(cell, result, {
      ...answer,
      error: answer.error && outputText(redact.compilerMessage(answer.error, cell.code), scratch, redact),
    });
  }

  async function close(): Promise<void> {
    await interpreters.end();
    removeScratch(scratch);
  }

  return { run, close };
}

function whyStopped({ stop }: Ending, seconds: number): string {
  return stop === 'endless'
    ? `The cell printed more than ${ENDLESS_BYTES >> 20} MB, so it was stopped.`
    : `The cell timed out after ${seconds} s. If it needs longer, add timeout=SECONDS to its fence line.`;
}

/** The error of a cell that must fail is part of what it prints, so that its output block can show it. */
function judged({ mustFail }: Cell, result: CellResult, { status, line, error }: Answer): CellResult {
  if (mustFail && status !== 0) return { ...result, output: [result.output, error].filter(Boolean).join('\n') };
  if (mustFail) return { ...result, failure: { message: 'The cell is marked must-fail, but it succeeded.', line: 1 } };
  if (status === 0) return result;
  return { ...result, failure: { message: error || `The cell failed with exit status ${status}.`, line: line || 1 } };
}
