import { randomUUID } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Cell } from '../template/outline.ts';
import { hostFor } from './host.ts';
import type { Jvm } from './jvm-process.ts';
import type { Interpreter, Language } from './languages/language.ts';
import { languagesOf } from './languages/table.ts';
import { redactor } from './redact.ts';
import { resourcesFor } from './resources.ts';
import { RunnerError } from './runner-error.ts';
import type { Variant } from './variants.ts';

export interface LoadedTable {
  table: string;
  rows: number;
  output: string;
  /** Without one, the table is in the stand-in database. */
  format?: 'delta';
}

/** What a cell did, with secrets redacted. A failure's `line` counts from 1 within the cell. */
export interface CellResult {
  output: string;
  failure?: { message: string; line: number };
  loaded?: LoadedTable;
  /** What else its author should know. */
  notes?: string[];
}

/** One reader's variables in each language, and the stand-ins that those languages share. */
export interface Notebook {
  run(cell: Pick<Cell, 'language' | 'code'>): Promise<CellResult>;
  close(): Promise<void>;
}

/** What the notebooks of one Spark share. */
export interface Engine {
  jvm: Jvm;
  language(name: string): Promise<Language>;
  /** Ends Spark if the work takes too long. A cell has the user's limit, and other work at least the default. */
  inTime<Result>(kind: 'cell' | 'other', work: Promise<Result>): Promise<Result>;
}

export async function openNotebook(engine: Engine, variant: Variant, data: string): Promise<Notebook> {
  const { jvm, inTime } = engine;
  const notebook = randomUUID();
  const file = path.join(jvm.scratch, `${notebook}.json`);
  const resources = resourcesFor(variant, file);
  const format = resources.catalog.table && { format: 'delta' as const };
  const host = hostFor(jvm, notebook);
  const redact = redactor(variant.declaration, variant.values);
  const interpreters = new Map<string, Interpreter>();

  function redactError(error: unknown): never {
    throw error instanceof RunnerError ? new RunnerError(error.reason, redact.text(error.message)) : error;
  }

  async function interpreterFor(name: string): Promise<Interpreter> {
    const interpreter = interpreters.get(name) ?? (await inTime('other', (await engine.language(name)).open(host)));
    interpreters.set(name, interpreter);
    return interpreter;
  }

  async function start(): Promise<void> {
    // If the JVM has ended and its folder with it, the request below says why.
    if (!jvm.hasEnded()) await writeFile(file, data);
    await inTime('other', jvm.request({ op: 'open', notebook, resources }));
    await rm(file, { force: true });
    for (const name of languagesOf(variant.cells)) await interpreterFor(name);
  }

  async function run({ language, code }: Pick<Cell, 'language' | 'code'>): Promise<CellResult> {
    const interpreter = await interpreterFor(language);
    const leave = (): Promise<LoadedTable | null> => inTime('other', host.askJvm('leave'));
    await inTime('other', host.askJvm('enter'));
    const { output, failure } = await inTime('cell', interpreter.run(code)).catch(async (error: unknown) => {
      if (!jvm.hasEnded()) await leave();
      throw error;
    });
    const loaded = await leave();
    return {
      output: redact.text(output).replaceAll('\r\n', '\n').trimEnd(),
      ...(failure && { failure: { message: redact.compilerMessage(failure.message, code), line: failure.line ?? 1 } }),
      ...(loaded && { loaded: { ...loaded, ...format, output: redact.text(loaded.output) } }),
    };
  }

  async function close(): Promise<void> {
    await host.endWorkers();
    await inTime('other', host.askJvm('close')).catch(() => undefined);
  }

  await start().catch((error: unknown) => close().then(() => redactError(error)));
  return { run: (cell) => run(cell).catch(redactError), close };
}
