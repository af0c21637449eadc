import { InputError } from '../../template/input-error.ts';
import type { Declaration } from '../../template/declaration.ts';
import type { PageEntry } from '../site/inventory.ts';
import type { Site } from '../site/site.ts';
import type { SiteOptions } from '../types.ts';
import { pairFormerFiles } from './former-pairs.ts';
import type { Base } from './snapshot.ts';

async function declarationAt(
  { declaration, declarationFile: file }: Site,
  base: Base,
): Promise<Declaration | undefined> {
  if (!file || !base.hasChanged(file)) return declaration;
  const { toDeclaration } = await import('../../tutorial/declaration-file.ts');
  try {
    const text = base.read(file)?.toString();
    return text === undefined ? undefined : toDeclaration(text, file);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Today's object itself, if none has changed. */
async function frozenDeclarationsAt(site: Site, base: Base): Promise<Site['frozenDeclarations']> {
  const today = Object.entries(site.frozenDeclarations ?? {});
  if (!today.some(([file]) => base.hasChanged(file))) return site.frozenDeclarations;
  const former: Record<string, Declaration> = {};
  for (const [file, declaration] of today) {
    const then = await declarationAt({ ...site, declaration, declarationFile: file }, base);
    if (then) former[file] = then;
  }
  return former;
}

/** Today's pairs under their former names, so that a translation which only now follows a rename is no news. */
function renamedBack({ pages }: Site, base: Base): PageEntry[] {
  return pages.flatMap((page) => {
    const file = base.formerName(page.file);
    const translations = [...page.translations].flatMap(([locale, own]): [string, string][] => {
      const former = own && base.formerName(own);
      return former === undefined ? [] : [[locale, former]];
    });
    return file ? { file, translations: new Map(translations) } : [];
  });
}

/** Adds the pairs that a deletion or a rename has since broken up. */
function withBrokenPairs(kept: PageEntry[], former: PageEntry[]): PageEntry[] {
  const pages = new Map(former.map((page) => [page.file, page]));
  for (const { file, translations } of kept)
    pages.set(file, { file, translations: new Map([...(pages.get(file)?.translations ?? []), ...translations]) });
  return [...pages.values()];
}

/** The site as it was at the base, but with today's settings. */
export async function siteAt(site: Site, base: Base, options: SiteOptions): Promise<Site> {
  const kept = renamedBack(site, base);
  const unpaired = site.orphans.flatMap(({ file, locale }) => {
    const former = base.formerName(file);
    return former ? { file: former, locale } : [];
  });
  const files = [
    ...kept.flatMap(({ file, translations }) => [file, ...translations.values()]),
    ...unpaired.map(({ file }) => file),
    ...base.vanished,
  ].filter(Boolean);
  const pages = base.vanished.length > 0 ? withBrokenPairs(kept, pairFormerFiles(site, options, files)) : kept;
  const paired = new Set(pages.flatMap(({ translations }) => [...translations.values()]));
  const isIn = (entries: PageEntry[], locale: string): boolean =>
    entries.some(({ translations }) => translations.has(locale));
  const isNewLocale = (locale: string): boolean => isIn(site.pages, locale) && !isIn(pages, locale);
  const complete = site.config.complete?.filter((locale) => !isNewLocale(locale));
  return {
    ...site,
    config: { ...site.config, complete },
    pages,
    orphans: unpaired.filter(({ file }) => !paired.has(file)),
    declaration: await declarationAt(site, base),
    frozenDeclarations: await frozenDeclarationsAt(site, base),
    snapshot: base,
  };
}
