import { InputError } from '../../template/input-error.ts';
import { nearest } from '../../template/nearest.ts';
import { alignSections } from '../pair/align-sections.ts';
import { readDocument, type Document } from '../read/document.ts';
import {
  acceptedFile,
  digestOf,
  readAccepted,
  sectionDigests,
  writeAccepted,
  type Accepted,
} from '../records/accepted.ts';
import { selectSite, type Site } from '../site/site.ts';
import { translatedStrings } from '../read/ui-strings.ts';
import type { SiteOptions } from '../types.ts';

export interface AcceptOptions extends SiteOptions {
  /** Each is `id`, `page#id`, or `page` for all of it; `page` is the original's path. Without any, all are accepted. */
  sections?: string[];
}

export interface Acceptance {
  locale: string;
  file: string;
  accepted: number;
  /** Interface strings, which are counted apart from the sections. */
  strings: number;
  /** Sections that the translation does not have, as `page#id`. */
  skipped: string[];
}

function mustRead(site: Site, file: string, locale: string): Document {
  const document = readDocument(site, file, locale);
  if ('cause' in document) throw new InputError(`${file} ${document.cause}`);
  return document;
}

function acceptLocale(site: Site, locale: string, wanted: string[]): Acceptance & { record: Accepted } {
  const record: Accepted = new Map(readAccepted(site, locale));
  const result = { locale, file: acceptedFile(site, locale), accepted: 0, strings: 0, skipped: [] as string[], record };
  const pagesByName = new Map<string, Set<string>>();
  for (const { file, translations } of site.pages) {
    const translated = translations.get(locale);
    if (!translated) continue;
    const original = mustRead(site, file, site.defaultLocale);
    const counterparts = alignSections(original.sections(), mustRead(site, translated, locale).sections());
    const entries = new Map<string, Set<string>>();
    original.sections().forEach(({ id, explicit }, index) => {
      const names = [id, `${file}#${id}`, file];
      for (const name of names) pagesByName.set(name, (pagesByName.get(name) ?? new Set<string>()).add(file));
      const named = names.slice(0, 2).some((name) => wanted.includes(name));
      const chosen = named || wanted.length === 0 || wanted.includes(file);
      const absent = explicit && !counterparts[index] && !named;
      const earlier = record.get(file)?.get(id);
      if (chosen && absent) result.skipped.push(`${file}#${id}`);
      if (chosen && !absent) {
        const digests = original
          .sections()
          .flatMap((other, place) => (other.id === id ? (sectionDigests(original)[place] ?? []) : []));
        entries.set(id, new Set(digests));
        result.accepted++;
      } else if (earlier) entries.set(id, earlier);
    });
    record.set(file, entries);
  }
  for (const { file, recordedId, original } of translatedStrings(site, locale)) {
    const names = [`${file}#${recordedId}`, file];
    for (const name of names) pagesByName.set(name, new Set([file]));
    if (wanted.length > 0 && !names.some((name) => wanted.includes(name))) continue;
    const entries = record.get(file) ?? new Map<string, Set<string>>();
    record.set(file, entries.set(recordedId, new Set([digestOf(original)])));
    result.strings++;
  }
  for (const name of wanted) {
    const pages = [...(pagesByName.get(name) ?? [])];
    const similar = [...pagesByName.keys()].filter((other) => other.includes('#') === name.includes('#'));
    const near = nearest(name, similar);
    if (pages.length === 0)
      throw new InputError(
        `No page translated into "${locale}" has a section "${name}".${near ? ` Did you mean "${near}"?` : ''}`,
      );
    if (pages.length > 1)
      throw new InputError(`${pages.length} pages have a section "${name}". Name one, as in "${pages[0]}#${name}".`);
  }
  return result;
}

/** Records that translations follow today's original text. Nothing is written unless all names are valid. */
export async function accept(options: AcceptOptions): Promise<Acceptance[]> {
  const site = await selectSite(options);
  const results = site.locales.map((locale) => acceptLocale(site, locale, options.sections ?? []));
  for (const { locale, record } of results) await writeAccepted(site, locale, record);
  return results.map(({ locale, file, accepted, strings, skipped }) => ({ locale, file, accepted, strings, skipped }));
}
