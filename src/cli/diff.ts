import type { Command } from 'commander';
import { InputError } from '../template/input-error.ts';
import { wantsColour } from './colour.ts';
import { addSelectionOptions, collect, toSiteOptions, type SelectionFlags } from './selection-options.ts';

export function defineDiff(program: Command): void {
  addSelectionOptions(program.command('diff'))
    .description('show what changed in the original of each stale or outdated section')
    .option('--section <id>', 'only this section: ID, PAGE#ID, or PAGE for all of one (repeatable)', collect)
    .action(async (dir: string, flags: SelectionFlags & { section?: string[] }) => {
      if (!flags.locale) throw new InputError('Name the translation with --locale.');
      (await import('./short-run.ts')).tuneForShortRun();
      const { diff } = await import('../check/commands/diff.ts');
      const { formatSectionChanges } = await import('../check/report/section-changes.ts');
      const { changes, gaps } = await diff({ ...toSiteOptions(dir, flags), sections: flags.section });
      process.stdout.write(formatSectionChanges(changes, gaps, wantsColour()));
    });
}
