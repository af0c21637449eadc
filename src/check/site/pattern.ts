import { join, posix } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { listFiles, listNames, PAGE_EXTENSION, sitePath, stat, withSlashes } from './files.ts';
import { listingOf, pairPages, stemOf, type Inventory, type Listing } from './inventory.ts';

const LOCALE = '{locale}';
/** `docs/**\/*.{locale}.md`: each translation lies beside its original. */
const BESIDE = /^(?:(.*?)\/)??(?:\*\*\/)?\*([._-])\{locale\}\.\w+$/;

/** Whether a name is a language's code, as `pt-BR` is and `api` is not. */
function isLanguageCode(name: string): boolean {
  const language = /^([a-z]{2,3})(?:[-_][a-z\d]{2,8})*$/i.exec(name)?.[1];
  if (!language) return false;
  return (
    language.length === 2 ||
    new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language) !== undefined
  );
}

/** The locales for which a pattern's path exists, each with that path. */
function expand(dir: string, pattern: string): Map<string, string> {
  const segments = pattern.split('/');
  const at = segments.findIndex((segment) => segment.includes(LOCALE));
  const [before = '', after = ''] = segments[at]?.split(LOCALE) ?? [];
  const locales = listNames(join(dir, ...segments.slice(0, at)))
    .filter((name) => name.startsWith(before) && name.endsWith(after) && name.length > before.length + after.length)
    .map((name) => name.slice(before.length, name.length - after.length))
    .filter((locale) => !locale.startsWith('.') && locale !== 'node_modules');
  const paths = locales.map((locale) => [locale, pattern.replaceAll(LOCALE, () => locale)] as const);
  return new Map(paths.filter(([, path]) => stat(join(dir, path))));
}

function findBeside(
  dir: string,
  canonical: string,
  pattern: RegExpExecArray,
  named: string[],
  defaultLocale: string,
): Inventory {
  const [, folder = '', separator] = pattern;
  const suffix = new RegExp(`^(.+?)[${separator}]([A-Za-z]{2,3}(?:[-_][A-Za-z\\d]{2,8})*)(\\.\\w+)$`);
  const split = (name: string): { name: string; locale?: string } => {
    const [, stem, locale = '', extension] = suffix.exec(name) ?? [];
    return named.includes(locale) || isLanguageCode(locale) ? { name: `${stem}${extension}`, locale } : { name };
  };
  const list = (path: string): [ReturnType<typeof split>, string][] =>
    [...listingOf(path, listFiles(join(dir, path), PAGE_EXTENSION))].map(([name, file]) => [split(name), file]);
  const originals = list(canonical).filter(([{ locale = defaultLocale }]) => locale === defaultLocale);
  const translations = new Map<string, Listing>();
  for (const [{ name, locale }, file] of list(folder)) {
    if (locale && locale !== defaultLocale)
      translations.set(locale, (translations.get(locale) ?? new Map()).set(name, file));
  }
  const paired = pairPages(new Map(originals.map(([{ name }, file]) => [name, file])), translations);
  return { locales: [...translations.keys()].sort(), ...paired };
}

/** Finds pages by `--canonical` and `--translations`. `named` are locales that the user asked for by name. */
export function findPagesByPattern(
  dir: string,
  written: { canonical: string; translations: string },
  named: string[],
  defaultLocale = 'en',
): Inventory {
  const [canonical, pattern] = [written.canonical, written.translations].map((path) =>
    sitePath(dir, withSlashes(path)),
  ) as [string, string];
  const isFile = stat(join(dir, canonical))?.isFile();
  if (isFile === undefined) throw new InputError(`The canonical path ${written.canonical} does not exist in ${dir}.`);
  const beside = BESIDE.exec(pattern);
  if (beside) return findBeside(dir, canonical, beside, named, defaultLocale);
  if (!pattern.includes(LOCALE) && named.length !== 1) {
    throw new InputError(
      `Put ${LOCALE} in --translations, or name the language of ${written.translations} with one --locale.`,
    );
  }

  const matches = pattern.includes(LOCALE) ? expand(dir, pattern) : new Map([[named[0] ?? '', pattern]]);
  const list = (path: string): Listing =>
    isFile ? new Map([['', path]]) : listingOf(path, listFiles(join(dir, path), PAGE_EXTENSION));
  const everything = list(canonical);
  const stems = new Set([...everything.keys()].map(stemOf).filter((stem) => !/^(?:_?index|readme|)$/i.test(stem)));
  const isInside = (path: string, folder: string): boolean => !posix.relative(folder, path).startsWith('..');
  const translations = new Map<string, Listing>();
  for (const [locale, path] of matches) {
    if (path === canonical || stat(join(dir, path))?.isFile() !== isFile) continue;
    const listing = list(path);
    const shared = [...listing.keys()].filter((name) => stems.has(stemOf(name))).length;
    // The pattern also matches README.md, or the original's own subfolders. An odd name must prove itself by its pages.
    const proven = shared * 2 > listing.size && (!isInside(path, canonical) || shared > 2);
    const plausible =
      isLanguageCode(locale) &&
      (!isInside(path, canonical) || [...listing.keys()].some((name) => everything.has(name)));
    if (named.includes(locale) || (listing.size > 0 && (plausible || proven))) translations.set(locale, listing);
  }
  const translated = new Set([...translations.values()].flatMap((listing) => [...listing.values()]));
  const originals = new Map([...everything].filter(([, file]) => !translated.has(file)));
  const own = [...matches].find(([, path]) => path === canonical)?.[0];
  return { defaultLocale: own, locales: [...translations.keys()], ...pairPages(originals, translations) };
}
