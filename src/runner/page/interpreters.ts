import path from 'node:path';
import { changesBetween, firstEnvironment, takeEnvironment } from './environment.ts';
import { startInterpreter, type RunningInterpreter } from './interpreter.ts';
import type { PageLanguage } from './languages/language.ts';
import { endProcesses } from './processes.ts';
import type { Scratch } from './scratch.ts';

const EXIT_HANDLER_SECONDS = 3;
const OWN_CODE_SECONDS = 60;

/** The processes of one run. What the shell exports reaches the others, as it would in a reader's terminal. */
export interface Interpreters {
  /** The language's process, ready for a cell. */
  readyFor(language: PageLanguage): Promise<RunningInterpreter>;
  end(): Promise<void>;
}

interface Started {
  language: PageLanguage;
  interpreter: RunningInterpreter;
  /** The shell's environment when this one last heard of it. */
  env: NodeJS.ProcessEnv;
}

export function interpretersIn(scratch: Scratch, siteDir: string, signal?: AbortSignal): Interpreters {
  const started: Started[] = [];
  const living = (): Started[] => started.filter(({ interpreter }) => !interpreter.hasEnded());
  let env = firstEnvironment(scratch, siteDir);

  async function hearFromShell(): Promise<void> {
    const file = path.join(scratch.root, 'environment');
    for (const { language, interpreter } of living()) {
      if (!language.savingEnvironment) continue;
      const { status } = await interpreter.run(language.savingEnvironment(file), OWN_CODE_SECONDS, signal);
      signal?.throwIfAborted();
      if (status === 0) env = takeEnvironment(file);
    }
  }

  async function readyFor(language: PageLanguage): Promise<RunningInterpreter> {
    if (language.changingEnvironment) await hearFromShell();
    const known = living().find((other) => other.language === language);
    if (!known) {
      const interpreter = startInterpreter(language.command(env), scratch, env);
      started.push({ language, interpreter, env });
      return interpreter;
    }
    const changes = changesBetween(known.env, env);
    known.env = env;
    if (language.changingEnvironment && Object.keys(changes).length > 0) {
      await known.interpreter.run(language.changingEnvironment(changes), OWN_CODE_SECONDS, signal);
      signal?.throwIfAborted();
    }
    return known.interpreter;
  }

  async function end(): Promise<void> {
    const all = started.map(({ interpreter }) => interpreter);
    await Promise.all(all.map((interpreter) => interpreter.finish(EXIT_HANDLER_SECONDS)));
    const leaders = all.flatMap(({ leader }) => leader ?? []);
    await endProcesses(scratch.id, leaders);
    for (const interpreter of all) interpreter.release();
  }

  return { readyFor, end };
}
