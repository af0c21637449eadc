import { InvalidArgumentError, type Command } from 'commander';
import type { RunOptions } from './run-tutorial.ts';
import { addSettingsOptions } from './settings-options.ts';

const DAY_IN_SECONDS = 86_400;

export function defineRun(program: Command): void {
  const command = program
    .command('run')
    .description(
      "run the tutorial's cells on Apache Spark, with stand-ins for Azure (needs Java 17+, Maven and, for Python cells, Python 3.10+)",
    );
  addSettingsOptions(command)
    .option('--data <file>', 'JSON records to load in place of the sample')
    .option('--all', 'run every locale and every combination of choices that is offered')
    .option('--update-outputs', 'write what the cells print into the output blocks of every locale')
    .option('--timeout <seconds>', 'the longest that one cell may take (default: 180)', parseSeconds)
    .action(async (options: RunOptions) => {
      const { runTutorial } = await import('./run-tutorial.ts');
      process.exitCode = await runTutorial(options);
    });
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= DAY_IN_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${DAY_IN_SECONDS}.`);
}
