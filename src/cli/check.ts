import { availableParallelism } from 'node:os';
import { Option, type Command } from 'commander';
import { failsCheck } from '../check/report/outcome.ts';
import { CAUSES, type Cause } from '../check/types.ts';
import { addressOnGithub, FORMATS, pathFromRepository } from './check-formats.ts';
import { progressReporter } from './check-progress.ts';
import { wantsColour } from './colour.ts';
import { addSelectionOptions, toArguments, toSiteOptions, type SelectionFlags } from './selection-options.ts';

interface CheckFlags extends SelectionFlags {
  format: keyof typeof FORMATS;
  strict?: boolean;
  failOn?: Cause[];
  history: boolean;
  since?: string;
  cache: boolean;
  verbose?: boolean;
  fix?: boolean;
  dryRun?: boolean;
  updates: boolean;
  baseline?: string;
  updateBaseline?: boolean;
}

/** `check` refuses a name that is no cause. */
const addCauses = (names: string, earlier: Cause[] = []): Cause[] => [
  ...earlier,
  ...names.split(',').map((name) => name.trim() as Cause),
];

/** Each thread takes about 150 MB. */
const MAX_THREADS = 2;

const threadCount = (): number => Number(process.env.LOCKSTEP_THREADS) || Math.min(availableParallelism(), MAX_THREADS);

export function defineCheck(program: Command): void {
  addSelectionOptions(program.command('check'))
    .description('compare the code and structure of each translation with the original')
    .addOption(
      new Option('--format <format>', 'how to print the findings').choices(Object.keys(FORMATS)).default('pretty'),
    )
    .option('--strict', 'fail on warnings too')
    .option('--fail-on <causes>', `fail only on errors with these causes: ${CAUSES.join(',')}`, addCauses)
    .option('--no-history', "do not read the original's earlier versions from Git")
    .option('--since <ref>', 'report only what is new since the merge base with this branch, tag or commit')
    .option('--no-cache', 'check every page anew, and keep no results')
    .option('--verbose', 'list every finding in full')
    .option('--fix', 'mend damage and update outdated blocks, keeping what was translated')
    .option('--dry-run', 'with --fix: print the changes as a diff, and write nothing')
    .option('--no-updates', 'with --fix: mend only damage, and leave outdated blocks as they are')
    .option('--baseline <file>', 'known findings to leave out (default: lockstep-baseline.json in the site)')
    .option('--update-baseline', "write today's findings to the baseline")
    .action(async (dir: string, flags: CheckFlags) => {
      (await import('./short-run.ts')).tuneForShortRun();
      const { check } = await import('../check/check.ts');
      const { fix, dryRun, updates, failOn, baseline, updateBaseline, since, cache } = flags;
      const result = await check({
        ...toSiteOptions(dir, flags),
        fix,
        dryRun,
        updates,
        failOn,
        history: flags.history ? undefined : false,
        baseline,
        updateBaseline,
        since,
        cache,
        threads: threadCount(),
        onProgress: progressReporter(),
      });
      const { reportContext } = await import('../check/report/context.ts');
      const context = reportContext(dir, {
        base: pathFromRepository(dir),
        version: program.version() ?? '',
        selection: toArguments(dir, flags),
        addressOf: (file) => addressOnGithub(dir, file),
      });
      const look = { colour: wantsColour(), verbose: flags.verbose, strict: flags.strict, fix };
      process.stdout.write(await FORMATS[flags.format](result, context, look));
      process.exitCode = failsCheck(result, flags.strict) ? 1 : 0;
    });
}
