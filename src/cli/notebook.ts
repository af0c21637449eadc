import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { PAGE_EXTENSION, stat } from '../check/site/files.ts';
import type { Values } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { NOTEBOOK_FORMATS, type NotebookFormat } from '../template/notebook/kind.ts';
import type { FoundPage } from './find-page.ts';
import { addSettingsOptions, loadPageSettings, loadSettings, type SettingsOptions } from './settings-options.ts';

interface NotebookOptions extends SettingsOptions {
  format?: NotebookFormat;
  out?: string;
}

const OWNER_ONLY = 0o600;
const BUNDLED_ORIGIN = 'http://127.0.0.1:3000';

/** `url: 'https://example.org'` in the text of a config. */
const configured = (config: string, key: string): string | undefined =>
  new RegExp(`^\\s*(?:.*[{,]\\s*)?["']?${key}["']?: *["'\`]([^"'\`$\\n]+)["'\`]`, 'm').exec(config)?.[1];

/** Where the site is served, by the settings that its build takes. */
function siteUrl(page?: FoundPage): string | undefined {
  const { LOCKSTEP_SITE_URL: given, LOCKSTEP_BASE_URL: givenBase } = process.env;
  if (given && !URL.canParse(given)) throw new InputError('LOCKSTEP_SITE_URL is not an address.');
  const origin = given || (page ? configured(page.siteConfig, 'url') : BUNDLED_ORIGIN);
  const base = givenBase || configured(page?.siteConfig ?? '', 'baseUrl') || '/';
  return URL.canParse(base, origin) ? new URL(base, origin).href : undefined;
}

export function defineNotebook(program: Command): void {
  const command = program.command('notebook').description('write a page as a notebook or a script, with your values');
  addSettingsOptions(command)
    .addOption(
      new Option('--format <format>', "default: by the ending of --out, else the cells' language").choices(
        NOTEBOOK_FORMATS,
      ),
    )
    .option('--out <path>', 'a file, or a folder in which the page names the file (default: standard output)')
    .action(writeNotebook);
}

async function writeNotebook(given: string | undefined, { out, ...options }: NotebookOptions): Promise<void> {
  if (out !== undefined && PAGE_EXTENSION.test(out)) {
    throw new InputError(`--out ${out} names a page, and a notebook is not one. To read that page, leave out --out.`);
  }
  const { renderNotebook } = await import('../template/notebook/notebook.ts');
  const page = given === undefined ? undefined : await (await import('./find-page.ts')).findPage(given);
  const { tutorial, locale, values, choices } = await (page ? loadPageSettings(page, options) : loadSettings(options));
  const asked = options.format ?? NOTEBOOK_FORMATS.find((ending) => out?.endsWith(`.${ending}`));
  const request = { ...tutorial, values, choices, format: asked, siteUrl: siteUrl(page) };
  const { text, format, unfilled, secrets } = renderNotebook(request);

  warnOfUnfilled(unfilled, values);
  if (secrets.length > 0) {
    console.error(`warning: the notebook holds ${secrets.join(', ')} in plain text. Do not share or commit it.`);
  }
  if (out === undefined) {
    process.stdout.write(text);
    return;
  }
  const { notebookName } = await import('../tutorial/notebook-name.ts');
  const name = page ? notebookName(page.original, tutorial.outline.title) : 'tutorial';
  const isFolder = stat(out)?.isDirectory();
  const file = isFolder ? join(out, `${name}-${locale}.${format}`) : out;
  save(file, text, secrets.length > 0);
  if (isFolder) console.log(`Wrote ${file}`);
}

function warnOfUnfilled(unfilled: string[], values: Values): void {
  const missing = unfilled.filter((name) => !values[name]).map((name) => `<${name}>`);
  if (missing.length > 0) {
    console.error(`warning: no value for ${missing.join(', ')}. Give one with --set name=value or --values.`);
  }
  for (const name of unfilled.filter((each) => values[each])) {
    console.error(`warning: <${name}> is left in code that cannot hold its value. Fill it in there by hand.`);
  }
}

function save(file: string, text: string, isPrivate: boolean): void {
  try {
    // The mode of a new file does not reach one that is there already.
    if (isPrivate && stat(file)?.isFile()) chmodSync(file, OWNER_ONLY);
    writeFileSync(file, text, { mode: isPrivate ? OWNER_ONLY : 0o666 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A name that ends in a slash, and is not there, gives EISDIR.
    const lacksFolder = code === 'ENOENT' || (code === 'EISDIR' && !stat(file));
    throw new InputError(`Cannot write ${file}: ${lacksFolder ? 'its folder does not exist' : code}.`);
  }
}
