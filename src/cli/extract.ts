import { Option, type Command } from 'commander';
import { addSelectionOptions, toSiteOptions, type SelectionFlags } from './selection-options.ts';

export function defineExtract(program: Command): void {
  addSelectionOptions(program.command('extract'))
    .description('print or save the code blocks of the original and of each translation')
    .addOption(new Option('--out <dir>', 'write each block to a file in this folder').conflicts('format'))
    .addOption(new Option('--format <format>', 'how to print the blocks').choices(['pretty', 'json']))
    .action(async (dir: string, flags: SelectionFlags & { out?: string; format?: 'pretty' | 'json' }) => {
      const { extract, writeBlocks } = await import('../check/commands/extract.ts');
      const { count } = await import('../check/report/wording.ts');
      const { printable, printableJson } = await import('../check/report/printable.ts');
      const extraction = await extract(toSiteOptions(dir, flags));
      if (flags.out) console.log(`Wrote ${count(await writeBlocks(extraction, flags.out), 'block')} to ${flags.out}.`);
      else if (flags.format === 'json') process.stdout.write(printableJson(extraction));
      else {
        for (const { file, blocks } of extraction.pages) {
          for (const { line, language, code } of blocks) {
            const lines = [`${file}:${line}  ${language}`, ...code.split('\n').map((text) => `  ${text}`)];
            console.log(`${lines.map(printable).join('\n')}\n`);
          }
        }
      }
      for (const { message } of extraction.unreadable) console.error(printable(message));
      process.exitCode = extraction.unreadable.length > 0 ? 1 : 0;
    });
}
