import type { Command } from 'commander';
import { InputError } from '../template/input-error.ts';
import { addSelectionOptions, collect, toSiteOptions, type SelectionFlags } from './selection-options.ts';

export function defineAccept(program: Command): void {
  addSelectionOptions(program.command('accept'))
    .description("record that a translation follows today's original text")
    .option('--section <id>', 'only this section: ID, PAGE#ID, or PAGE for all of one (repeatable)', collect)
    .action(async (dir: string, flags: SelectionFlags & { section?: string[] }) => {
      if (!flags.locale) throw new InputError('Name the translation that you have brought up to date with --locale.');
      const { accept } = await import('../check/commands/accept.ts');
      const { count } = await import('../check/report/wording.ts');
      const { printable } = await import('../check/report/printable.ts');
      for (const { locale, file, accepted, strings, skipped, dropped } of await accept({
        ...toSiteOptions(dir, flags),
        sections: flags.section,
      })) {
        const andStrings = strings > 0 ? ` and ${count(strings, 'interface string')}` : '';
        console.log(printable(`Accepted ${count(accepted, 'section')}${andStrings} for ${locale} in ${file}.`));
        if (dropped > 0)
          console.log(`Dropped ${count(dropped, 'line')} about pages, sections or strings that are gone.`);
        for (const section of skipped)
          console.error(printable(`Not accepted, as the translation lacks it: ${section}`));
      }
    });
}
