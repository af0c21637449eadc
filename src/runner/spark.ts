import { availableParallelism, totalmem } from 'node:os';
import { DEFAULT_TIMEOUT_SECONDS } from '../template/cell-flags.ts';
import { prepareClasspath } from './classpath.ts';
import { hostFor } from './host.ts';
import { startJvm } from './jvm-process.ts';
import type { Language } from './languages/language.ts';
import { loadLanguage } from './languages/table.ts';
import { openNotebook, type Engine, type Notebook } from './notebook.ts';
import type { Preparation } from './preparation.ts';
import { RunnerError } from './runner-error.ts';
import { findJava } from './tools.ts';
import type { Variant } from './variants.ts';

export interface Spark {
  /** A notebook with variables and stand-ins of its own. `data` is the text of the file that the reader uploaded. */
  open(variant: Variant, data: string): Promise<Notebook>;
  /** Equal for code that its language parses alike. */
  fingerprints(language: string, codes: string[]): Promise<string[]>;
  hasEnded(): boolean;
  close(): Promise<void>;
}

export interface SparkOptions extends Preparation {
  /** For each cell. A time-out ends the JVM, and every process of its notebooks. */
  timeoutSeconds?: number;
}

/** A notebook keeps one core busy, and its JVM may grow to 3 GB. */
export function hasRoomForSecondSpark(): boolean {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return availableParallelism() >= 2 && memory >= 7 * 2 ** 30;
}

export async function startSpark(options: SparkOptions = {}): Promise<Spark> {
  const { signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const stopped = new RunnerError('stopped', 'The run was stopped.');
  const java = await findJava();
  const classpath = await prepareClasspath(java, options);
  if (signal?.aborted) throw stopped;
  options.onProgress?.({ stage: 'starting' });
  const jvm = startJvm(java, classpath);
  const close = (): Promise<void> => {
    signal?.removeEventListener('abort', close);
    return jvm.end(stopped);
  };
  signal?.addEventListener('abort', close);

  const languages = new Map<string, Language>();
  const engine: Engine = {
    jvm,
    async language(name) {
      const language = languages.get(name) ?? (await loadLanguage(name, { signal }));
      languages.set(name, language);
      return language;
    },
    inTime(kind, work) {
      const seconds = kind === 'cell' ? timeoutSeconds : Math.max(timeoutSeconds, DEFAULT_TIMEOUT_SECONDS);
      const timeout = new RunnerError('timeout', `Spark gave no answer within ${seconds} s, and was stopped.`);
      const timer = setTimeout(() => jvm.end(timeout), seconds * 1000);
      return work.finally(() => clearTimeout(timer));
    },
  };

  async function fingerprints(name: string, codes: string[]): Promise<string[]> {
    const host = hostFor(jvm);
    const language = await engine.language(name);
    return engine.inTime('other', language.fingerprints(codes, host)).finally(host.endWorkers);
  }

  return { open: (variant, data) => openNotebook(engine, variant, data), fingerprints, hasEnded: jvm.hasEnded, close };
}
