import { join } from 'node:path';
import { InputError } from '../../template/input-error.ts';
import { alignSections } from '../pair/align-sections.ts';
import { readDocument, type Document } from '../read/document.ts';
import { referenceFiles, recordedIdOf, translatedStrings } from '../read/ui-strings.ts';
import {
  readAcceptedText,
  sectionText,
  textKey,
  writeAcceptedText,
  type AcceptedText,
} from '../records/accepted-text.ts';
import { acceptedFile, digestOf, sectionDigests, writeAccepted, type Accepted } from '../records/accepted.ts';
import { currentRecord } from '../records/current-record.ts';
import { stat } from '../site/files.ts';
import { selectSite, type Site } from '../site/site.ts';
import { SectionChoice, type SectionOptions } from './section-choice.ts';

export interface Acceptance {
  locale: string;
  file: string;
  accepted: number;
  /** Interface strings, which are counted apart from the sections. */
  strings: number;
  /** Sections that the translation does not have, as `page#id`. */
  skipped: string[];
  /** Lines of the record that were about something that is gone. */
  dropped: number;
}

interface Work {
  site: Site;
  locale: string;
  choice: SectionChoice;
  record: Accepted;
  /** The texts that are accepted now. */
  texts: AcceptedText;
  result: Acceptance;
}

function mustRead(site: Site, file: string, locale: string): Document {
  const document = readDocument(site, file, locale);
  if ('obstacle' in document) throw new InputError(`${file} ${document.obstacle}`);
  return document;
}

/** Drops a file's entries, but for those with one of the ids. */
function keepOnly({ record, result }: Work, file: string, ids: string[]): void {
  const [entries, alive] = [record.get(file), new Set(ids)];
  for (const id of entries?.keys() ?? []) if (!alive.has(id) && entries?.delete(id)) result.dropped++;
}

function acceptPage(work: Work, file: string, translated: string): void {
  const { site, locale, choice, record, texts, result } = work;
  const original = mustRead(site, file, site.defaultLocale);
  const [sections, digests] = [original.sections(), sectionDigests(original)];
  const counterparts = alignSections(sections, mustRead(site, translated, locale).sections());
  keepOnly(
    work,
    file,
    sections.map(({ id }) => id),
  );
  const entries = record.get(file) ?? new Map<string, Set<string>>();
  const renewed = new Map<string, Set<string>>();
  sections.forEach((section, index) => {
    const [{ id, explicit }, digest = ''] = [section, digests[index]];
    const chosen = choice.offer(file, id);
    if (!chosen) return;
    if (explicit && !counterparts[index] && chosen !== 'named') return void result.skipped.push(`${file}#${id}`);
    // Two headings may have one id.
    renewed.set(id, (renewed.get(id) ?? new Set<string>()).add(digest));
    texts.set(textKey(file, id, digest), sectionText(original.page, section));
    result.accepted++;
  });
  record.set(file, new Map([...entries, ...renewed]));
}

function acceptStrings(work: Work): void {
  const { site, locale, choice, record, texts, result } = work;
  for (const [name, messages] of site.i18n ? referenceFiles(site) : [])
    keepOnly(work, `${site.i18n}/${locale}/${name}`, Object.keys(messages).map(recordedIdOf));
  for (const { file, recordedId, original } of translatedStrings(site, locale)) {
    if (!choice.offer(file, recordedId)) continue;
    const entries = record.get(file) ?? new Map<string, Set<string>>();
    record.set(file, entries.set(recordedId, new Set([digestOf(original)])));
    texts.set(textKey(file, recordedId, digestOf(original)), original);
    result.strings++;
  }
}

/** The text for each line of the record: today's if it was accepted now, or else what was stored. */
function textsFor({ site, locale, record, texts }: Work): AcceptedText {
  const stored = readAcceptedText(site, locale);
  const kept: AcceptedText = new Map();
  for (const [file, sections] of record) {
    const recordedAs = currentRecord(site, locale)?.recordedAs.get(file) ?? file;
    for (const [id, digests] of sections) {
      for (const digest of digests) {
        const text = texts.get(textKey(file, id, digest)) ?? stored.get(textKey(recordedAs, id, digest));
        if (text !== undefined) kept.set(textKey(file, id, digest), text);
      }
    }
  }
  return kept;
}

function acceptLocale(site: Site, locale: string, wanted?: string[]): Work {
  const record: Accepted = structuredClone(currentRecord(site, locale)?.accepted ?? new Map());
  const result = { locale, file: acceptedFile(site, locale), accepted: 0, strings: 0, skipped: [], dropped: 0 };
  const work = { site, locale, choice: new SectionChoice(wanted), record, texts: new Map(), result };
  for (const file of record.keys()) if (!stat(join(site.dir, file))) keepOnly(work, file, []);
  for (const { file, translations } of site.pages) {
    const translated = translations.get(locale);
    if (translated) acceptPage(work, file, translated);
    else if (translated === undefined) keepOnly(work, file, []);
  }
  acceptStrings(work);
  work.choice.validate(locale);
  return { ...work, texts: textsFor(work) };
}

/** Records that translations follow today's original text. Nothing is written unless all names are valid. */
export async function accept(options: SectionOptions): Promise<Acceptance[]> {
  const site = await selectSite(options);
  const done = site.locales.map((locale) => acceptLocale(site, locale, options.sections));
  for (const { locale, record, texts } of done) {
    await writeAccepted(site, locale, record);
    await writeAcceptedText(site, locale, texts);
  }
  return done.map(({ result }) => result);
}
