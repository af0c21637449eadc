import { join } from 'node:path';
import { declarationMessages } from '../../template/messages.ts';
import { readSaved } from './document.ts';
import { listFiles } from '../site/files.ts';
import { hasFile, type Site } from '../site/site.ts';

export const FIELDS_FILE = 'lockstep/fields.json';

export type Messages = Record<string, string | undefined>;

/** The messages of a file in Docusaurus' format, or why it cannot be read. */
export function readMessages(site: Site, file: string): { messages: Messages; text: string } | string {
  const saved = readSaved(site, file, '');
  if ('obstacle' in saved) return `This file ${saved.obstacle}`;
  try {
    const entries = Object.entries(JSON.parse(saved.text) as Record<string, { message?: unknown } | null>);
    const messages = entries.flatMap(([id, entry]) =>
      typeof entry?.message === 'string' ? [[id, entry.message]] : [],
    );
    return { messages: Object.fromEntries(messages) as Messages, text: saved.text };
  } catch (error) {
    return `This file is not a JSON object: ${(error as Error).message}.`;
  }
}

export function referenceFiles(site: Site): Map<string, Messages> {
  const folder = `${site.i18n}/${site.defaultLocale}`;
  const files = new Map<string, Messages>();
  for (const name of listFiles(join(site.dir, folder), /\.json$/)) {
    const read = hasFile(site, `${folder}/${name}`) && readMessages(site, `${folder}/${name}`);
    if (typeof read === 'object') files.set(name, read.messages);
  }
  if (site.declaration) files.set(FIELDS_FILE, declarationMessages(site.declaration));
  return files;
}

export const lineOfMessage = (text: string, id: string): number =>
  text.slice(0, Math.max(0, text.indexOf(JSON.stringify(id)))).split(/\r\n?|\n/).length;

export interface TranslatedString {
  file: string;
  id: string;
  recordedId: string;
  original: string;
  translated: string;
  /** The whole file. */
  text: string;
}

/** An id as the record of accepted text holds it, where `#` and spaces end a name. */
export const recordedIdOf = (id: string): string => id.replace(/[%#\s]/g, encodeURIComponent);

/** The strings of the interface that a locale has translated. */
export function translatedStrings(site: Site, locale: string): TranslatedString[] {
  if (!site.i18n) return [];
  return [...referenceFiles(site)].flatMap(([name, reference]) => {
    const file = `${site.i18n}/${locale}/${name}`;
    const read = hasFile(site, file) && readMessages(site, file);
    if (typeof read !== 'object') return [];
    return Object.entries(read.messages).flatMap(([id, translated]) => {
      const original = Object.hasOwn(reference, id) ? reference[id] : undefined;
      const recordedId = recordedIdOf(id);
      return original && translated?.trim() ? { file, id, recordedId, original, translated, text: read.text } : [];
    });
  });
}
