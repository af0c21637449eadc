import { programOf } from '../../template/cell-program.ts';
import type { Cell } from '../../template/outline.ts';
import { WILDCARD } from '../../template/output-pattern.ts';
import type { CellResult } from '../notebook.ts';
import { redactor } from '../redact.ts';
import type { Variant } from '../variants.ts';
import { ENDLESS_BYTES, startInterpreter, type Ending, type RunningInterpreter } from './interpreter.ts';
import type { Answer, PageLanguage } from './languages/language.ts';
import type { LanguageOf } from './languages/table.ts';
import { outputText } from './output-text.ts';
import { endProcesses } from './processes.ts';
import { makeScratch, removeScratch, type Scratch } from './scratch.ts';

export const DEFAULT_TIMEOUT_SECONDS = 180;
const EXIT_HANDLER_SECONDS = 3;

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

function environment(scratch: Scratch, siteDir: string): NodeJS.ProcessEnv {
  return {
    ...process.env,
    LOCKSTEP_SITE_DIR: siteDir,
    PWD: scratch.work,
    OLDPWD: undefined,
    TMPDIR: scratch.temporary,
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    PYTHONIOENCODING: 'utf-8',
    // Python would take a module that a cell rewrites within a second for the one that it has compiled.
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

export function openSession({ declaration, values }: Variant, options: SessionOptions): Session {
  const { languageOf, signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const scratch = makeScratch(options.dataFile);
  const env = environment(scratch, options.siteDir);
  const redact = redactor(declaration, values);
  const current = new Map<PageLanguage, RunningInterpreter>();
  const started: RunningInterpreter[] = [];
  const stuck = new Set<RunningInterpreter>();

  function interpreterFor(language: PageLanguage): RunningInterpreter {
    const known = current.get(language);
    if (known && !known.hasEnded()) return known;
    const fresh = startInterpreter(language.command, scratch, env);
    current.set(language, fresh);
    started.push(fresh);
    return fresh;
  }

  async function run(cell: Cell): Promise<CellResult> {
    signal?.throwIfAborted();
    const language = languageOf(cell);
    const interpreter = interpreterFor(language);
    const seconds = cell.timeout ?? timeoutSeconds;
    let ending: Ending | undefined;
    const send = async (code: string): Promise<Answer> => {
      ending = await interpreter.run(code, seconds, signal);
      if (ending.stop) stuck.add(interpreter);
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
    const idle = started.filter((interpreter) => !stuck.has(interpreter));
    await Promise.all(idle.map((interpreter) => interpreter.finish(EXIT_HANDLER_SECONDS)));
    await endProcesses(
      scratch.id,
      started.flatMap(({ leader }) => leader ?? []),
    );
    for (const interpreter of started) interpreter.release();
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
