import path from 'node:path';
import { packageRoot } from '../../../tutorial/package-root.ts';

/** What a driver says when a cell has ended. `line` counts from 1 within the cell, and is 0 if it is not known. */
export interface Reply {
  status: number;
  line?: number;
  /** An exception, as its language words it. */
  error?: string;
}

export interface Answer extends Reply {
  output: string;
}

/** Environment variables. `null` unsets one. */
export type Changes = Record<string, string | null>;

/** A language that runs the cells of a user's page. */
export interface PageLanguage {
  /** Starts its driver, which gets one more argument: the mark that starts each reply. */
  command(env: NodeJS.ProcessEnv): string[];
  /** For the shell: code that writes its environment to a file, as `env -0` does. */
  savingEnvironment?(file: string): string;
  /** For the others: code that changes theirs. */
  changingEnvironment?(changes: Changes): string;
  /** One for each program. Two may be equal only if they do the same, and should be if only comments differ. */
  fingerprints(programs: string[]): string[];
  /** Runs a program by means of `send`, and may rewrite it on the way there and its answer on the way back. */
  run?(program: string, send: (code: string) => Promise<Answer>): Promise<Answer>;
}

export const driverFile = (name: string): string => path.join(packageRoot(), 'src/runner/page/drivers', name);
