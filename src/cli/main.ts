import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { InputError } from '../template/input-error.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import { defineAccept } from './accept.ts';
import { defineCheck } from './check.ts';
import { defineDiff } from './diff.ts';
import { defineExtract } from './extract.ts';
import { defineNotebook } from './notebook.ts';
import { defineRun } from './run.ts';
import { defineServe } from './serve.ts';

const EXIT_CODES = `
Exit codes:
  0  fine
  1  errors found (with a cause in --fail-on), warnings under --strict, or a cell failed
  2  could not do the job: bad usage, an invalid value, no pages found`;

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')) as { version: string };
  const program = new Command('lockstep')
    .description('Keeps the code in translated docs the same as in the original, and proves that it runs.')
    .version(version)
    .addHelpText('after', EXIT_CODES)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();
  for (const define of [defineCheck, defineDiff, defineExtract, defineAccept, defineNotebook, defineRun, defineServe]) {
    define(program);
  }
  return program;
}

export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early; that is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof InputError) console.error(`lockstep: ${error.message}`);
    else if (!(error instanceof CommanderError)) console.error(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
