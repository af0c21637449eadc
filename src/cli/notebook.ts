import { Option, type Command } from 'commander';
import { InputError } from '../template/input-error.ts';
import type { NotebookFormat } from '../template/notebook/notebook.ts';
import { addSettingsOptions, loadSettings, type SettingsOptions } from './settings-options.ts';

interface NotebookOptions extends SettingsOptions {
  format?: NotebookFormat;
  out?: string;
}

const FORMATS: NotebookFormat[] = ['scala', 'py', 'ipynb'];

/** Where the site is served, by the settings that its build takes. */
function siteUrl(): string {
  const { LOCKSTEP_SITE_URL: origin, LOCKSTEP_BASE_URL: base } = process.env;
  if (origin && !URL.canParse(origin)) throw new InputError('LOCKSTEP_SITE_URL is not an address.');
  return new URL(base || '/', origin || 'http://127.0.0.1:3000').href;
}

export function defineNotebook(program: Command): void {
  const command = program
    .command('notebook')
    .description('write the tutorial as a Databricks notebook with your values');
  addSettingsOptions(command)
    .addOption(
      new Option('--format <format>', "default: by the ending of --out, else the cells' language").choices(FORMATS),
    )
    .option('--out <file>', 'where to write (default: standard output)')
    .action(writeNotebook);
}

async function writeNotebook({ out, ...options }: NotebookOptions): Promise<void> {
  const { renderNotebook } = await import('../template/notebook/notebook.ts');
  const { tutorial, values, choices } = await loadSettings(options);
  const format = options.format ?? FORMATS.find((ending) => out?.endsWith(`.${ending}`));
  const { text, unfilled, secrets } = renderNotebook({ ...tutorial, values, choices, format, siteUrl: siteUrl() });

  if (unfilled.length > 0) {
    const names = unfilled.map((name) => `<${name}>`).join(', ');
    console.error(`warning: no value for ${names}. Give one with --set name=value or --values.`);
  }
  if (secrets.length > 0) {
    console.error(`warning: the notebook holds ${secrets.join(', ')} in plain text. Do not share or commit it.`);
  }
  if (out === undefined) {
    process.stdout.write(text);
    return;
  }
  const { writeFile } = await import('node:fs/promises');
  await writeFile(out, text, { mode: secrets.length > 0 ? 0o600 : 0o666 }).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Cannot write ${out}: ${error.code === 'ENOENT' ? 'its folder does not exist' : error.code}.`);
  });
}
