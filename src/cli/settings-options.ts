import type { Command } from 'commander';
import type { Choices, Values } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import type { Tutorial } from '../tutorial/load.ts';
import { packageRoot } from '../tutorial/package-root.ts';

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
    .option('--locale <locale>', 'the language of the tutorial (default: en)')
    .option('--preset <name>', 'a named set of choices, such as quick, warehouse or classic; wins over --values')
    .option('--values <file>', 'a JSON file of values and choices, as the site exports it')
    .option(
      '--set <name=value>',
      'a placeholder or a choice; repeatable, and wins over --values and --preset',
      (entry: string, entries: string[] = []) => [...entries, entry],
    );
}

/** The bundled tutorial with the user's values and choices. Warnings about values go to standard error. */
export async function loadSettings(options: SettingsOptions): Promise<LoadedSettings> {
  const { CANONICAL_LOCALE, loadTutorial } = await import('../tutorial/load.ts');
  const { presetEntries, resolveSettings } = await import('../template/settings.ts');
  const root = process.env.LOCKSTEP_ROOT || packageRoot();
  const locale = options.locale ?? CANONICAL_LOCALE;
  const tutorial = loadTutorial(root, locale);
  const preset = options.preset === undefined ? [] : presetEntries(tutorial.declaration, options.preset);
  const entries = [...(await fileEntries(options.values)), ...preset, ...(options.set ?? []).map(splitEntry)];
  const { values, choices, warnings } = resolveSettings(tutorial.declaration, entries);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  return { root, locale, tutorial, values, choices };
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
