import type { Command } from 'commander';
import type { SiteOptions } from '../check/types.ts';

export interface SelectionFlags {
  canonical?: string;
  translations?: string;
  config?: string;
  locale?: string[];
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The argument and options that say which pages a command works on. */
export function addSelectionOptions(command: Command): Command {
  return command
    .argument('[dir]', 'the site', '.')
    .option('--canonical <path>', 'the original pages: a file or a folder (found for the usual generators)')
    .option('--translations <pattern>', "the translated pages, such as 'docs/{locale}'")
    .option('--locale <locale>', 'only this locale (repeatable)', collect)
    .option('--config <file>', 'the settings (default: lockstep.config.json in the site)');
}

export function toSiteOptions(dir: string, { canonical, translations, config, locale }: SelectionFlags): SiteOptions {
  return { dir, canonical, translations, config, locales: locale };
}

/** The same selection as arguments for another command. */
export function toArguments(dir: string, { canonical, translations, config, locale = [] }: SelectionFlags): string[] {
  const options = Object.entries({ canonical, translations, config }).flatMap(([name, value]) =>
    value ? [`--${name}`, value] : [],
  );
  return [...(dir === '.' ? [] : [dir]), ...options, ...locale.flatMap((name) => ['--locale', name])];
}
