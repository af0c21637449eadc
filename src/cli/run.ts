import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_TIMEOUT_SECONDS, LONGEST_TIMEOUT, parseSeconds } from '../template/cell-flags.ts';
import type { RunOptions } from './run-tutorial.ts';
import { addSettingsOptions } from './settings-options.ts';

const WHAT_RUNS = `
The cells of PAGE run in Bash, Python and Node, in a scratch folder, with your rights.
The bundled tutorial runs on Apache Spark, with stand-ins for Azure. It needs Java 17+,
Maven and, for Python cells, Python 3.10+.`;

export function defineRun(program: Command): void {
  const command = program
    .command('run')
    .description("run a page's cells, and compare what they print with its output blocks")
    .addHelpText('after', WHAT_RUNS);
  addSettingsOptions(command)
    .option('--data <file>', 'a file for the scratch folder; for the bundled tutorial, JSON in place of the sample')
    .option('--all', 'run every locale and every combination of choices that is offered')
    .option('--update-outputs', 'write what the cells print into the output blocks of every locale')
    .option(
      '--timeout <seconds>',
      `the longest that a cell with no timeout= may take (default: ${DEFAULT_TIMEOUT_SECONDS})`,
      toSeconds,
    )
    .addOption(new Option('--format <format>', 'default: text').choices(['text', 'json']))
    .action(async (page: string | undefined, options: RunOptions) => {
      process.exitCode = await run(page, options);
    });
}

async function run(given: string | undefined, options: RunOptions): Promise<number> {
  const onSpark = async (own: RunOptions, root?: string): Promise<number> =>
    (await import('./run-tutorial.ts')).runTutorial(own, root);
  if (given === undefined) return onSpark(options);
  const page = await (await import('./find-page.ts')).findPage(given);
  const { isSparkTutorial } = await import('../tutorial/load.ts');
  if (isSparkTutorial(page.dir, page.original)) return onSpark({ locale: page.namedLocale, ...options }, page.dir);
  return (await import('./run-page.ts')).runOwnPage(page, options);
}

function toSeconds(text: string): number {
  const seconds = parseSeconds(text);
  if (seconds) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${LONGEST_TIMEOUT}.`);
}
