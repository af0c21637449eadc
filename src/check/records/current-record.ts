import { readDocument } from '../read/document.ts';
import { hasFile, type Site } from '../site/site.ts';
import { digestOf, readAccepted, sectionDigests, type Accepted } from './accepted.ts';

export interface CurrentRecord {
  /** By today's names of the pages. */
  accepted: Accepted;
  /** The name under which a renamed page was recorded. */
  recordedAs: Map<string, string>;
  /** Recorded pages that are gone, and that no page of today resembles. */
  lost: string[];
}

const NO_WORDING = digestOf('');
const known = new WeakMap<Site, Map<string, CurrentRecord | undefined>>();

/** A page with no record takes that of a vanished one with most of its sections. */
function followRenames(site: Site, locale: string, accepted: Accepted): CurrentRecord {
  const gone = new Set([...accepted.keys()].filter((file) => !hasFile(site, file)));
  const recordedAs = new Map<string, string>();
  const unrecorded = site.pages.filter(({ file, translations }) => translations.get(locale) && !accepted.has(file));
  const claims = (gone.size > 0 ? unrecorded : []).flatMap(({ file }) => {
    const original = readDocument(site, file, site.defaultLocale);
    if ('obstacle' in original) return [];
    const [sections, digests] = [original.sections(), sectionDigests(original)];
    return [...gone].map((old) => {
      const entries = accepted.get(old);
      const scores = sections.map(({ id }, index) => {
        const digest = digests[index] ?? NO_WORDING;
        return digest !== NO_WORDING && entries?.get(id)?.has(digest) ? 1 : index > 0 && entries?.has(id) ? 0.5 : 0;
      });
      return {
        file,
        old,
        share: scores.reduce<number>((sum, score) => sum + score, 0) / Math.max(sections.length, entries?.size ?? 0),
      };
    });
  });
  for (const { file, old } of claims.filter(({ share }) => share > 0.3).sort((one, other) => other.share - one.share)) {
    if (recordedAs.has(file) || !gone.delete(old)) continue;
    recordedAs.set(file, old);
    accepted.set(file, accepted.get(old) ?? new Map()).delete(old);
  }
  return { accepted, recordedAs, lost: [...gone] };
}

/** A locale's record of accepted text, if it has one. */
export function currentRecord(site: Site, locale: string): CurrentRecord | undefined {
  const byLocale = known.get(site) ?? new Map<string, CurrentRecord | undefined>();
  known.set(site, byLocale);
  if (!byLocale.has(locale)) {
    const stored = readAccepted(site, locale);
    byLocale.set(locale, stored && followRenames(site, locale, stored));
  }
  return byLocale.get(locale);
}
