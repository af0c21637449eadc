import type { Command } from 'commander';
import type { Choices, Declaration, Values } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import type { Tutorial } from '../tutorial/load.ts';
import { packageRoot } from '../tutorial/package-root.ts';
import type { FoundPage } from './find-page.ts';

export interface SettingsOptions {
  locale?: string;
  preset?: string;
  values?: string;
  set?: string[];
}

export interface LoadedSettings {
  root: string;
  locale: string;
  tutorial: Tutorial;
  values: Values;
  choices: Choices;
}

export function addSettingsOptions(command: Command): Command {
  return command
    .argument('[PAGE]', 'a Markdown page of your site, in its original language (default: the bundled tutorial)')
    .option('--locale <locale>', "the language of the page (default: the original's)")
    .option('--preset <name>', 'a set of choices that the declaration names; wins over --values')
    .option('--values <file>', 'a JSON file of values and choices, as the site exports it')
    .option(
      '--set <name=value>',
      'a placeholder or a choice; repeatable, and wins over --values and --preset',
      (entry: string, entries: string[] = []) => [...entries, entry],
    );
}

/** The bundled tutorial, or the copy of it in `copy`, with the user's values and choices. */
export async function loadSettings(options: SettingsOptions, copy?: string): Promise<LoadedSettings> {
  const { CANONICAL_LOCALE, loadTutorial } = await import('../tutorial/load.ts');
  const root = copy ?? (process.env.LOCKSTEP_ROOT || packageRoot());
  const locale = options.locale ?? CANONICAL_LOCALE;
  const tutorial = loadTutorial(root, locale);
  return { root, locale, tutorial, ...(await givenSettings(tutorial.declaration, options)) };
}

/** The same for a page of the user's own site. */
export async function loadPageSettings(page: FoundPage, options: SettingsOptions): Promise<LoadedSettings> {
  const { loadPage } = await import('../tutorial/load-page.ts');
  const { locale = page.namedLocale } = options;
  if (!page.locales.includes(locale)) {
    throw new InputError(`The site has no locale ${JSON.stringify(locale)}. It has: ${page.locales.join(', ')}.`);
  }
  if (locale !== page.defaultLocale && !page.translations.has(locale)) {
    console.error(`warning: ${page.original} has no translation in ${locale}, so readers there get the original.`);
  }
  const tutorial = loadPage(page, locale);
  return { root: page.dir, locale, tutorial, ...(await givenSettings(page.declaration, options)) };
}

/** Warnings about values go to standard error. */
async function givenSettings(
  declaration: Declaration,
  options: SettingsOptions,
): Promise<Pick<LoadedSettings, 'values' | 'choices'>> {
  const { presetEntries, resolveSettings } = await import('../template/settings.ts');
  const preset = options.preset === undefined ? [] : presetEntries(declaration, options.preset);
  const entries = [...(await fileEntries(options.values)), ...preset, ...(options.set ?? []).map(splitEntry)];
  const { values, choices, warnings } = resolveSettings(declaration, entries);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  return { values, choices };
}

async function fileEntries(file: string | undefined): Promise<[string, string][]> {
  if (file === undefined) return [];
  const { readText } = await import('../tutorial/read-text.ts');
  const { readValuesFile, ValuesFileError } = await import('../template/values-file.ts');
  try {
    return readValuesFile(readText(file));
  } catch (error) {
    throw error instanceof ValuesFileError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

function splitEntry(entry: string): [string, string] {
  const equals = entry.indexOf('=');
  // The entry is not echoed: without its name it may be a bare secret.
  if (equals < 1) throw new InputError('--set takes name=value, for example --set table-name=Listeners.');
  return [entry.slice(0, equals), entry.slice(equals + 1)];
}
