import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageRoot } from '../../tutorial/package-root.ts';
import type { Known } from '../filter/known-findings.ts';
import { UNCOMMITTED, type History } from '../history/history.ts';
import { dependency } from '../languages/dependency.ts';
import { MAX_FILE_BYTES } from '../read/document.ts';
import { currentRecord } from '../records/current-record.ts';
import { groupBy } from '../read/group-by.ts';
import type { FileResult } from '../report/result.ts';
import { listNames, mayReplace, stat } from '../site/files.ts';
import { readSmallFile } from '../site/generator.ts';
import type { PageEntry } from '../site/inventory.ts';
import { translationsOf, type Site } from '../site/site.ts';
import { digest, readStore, storeName, writeStore } from './store.ts';

interface Entry {
  result: FileResult;
  /** What else the result rests on, if it has causes or fixes: history, and whether the file may be written. */
  circumstances?: string;
}

/** An original or a translation, and its result if that is known. */
export interface Slot {
  file: string;
  original: string;
  /** Missing for a file that cannot be read. */
  key?: string;
  bytes?: number;
  result?: FileResult;
}

export interface ResultCache {
  /** For an original, and then each of its translations. */
  lookUp(page: PageEntry): Promise<Slot[]>;
  /** Keeps these results, and forgets all others. */
  save(slots: Slot[]): Promise<void>;
}

const PARSERS = ['prismjs', '@babel/parser', 'yaml', 'jsonc-parser'];

/** The names of the bundle's files hold digests of their code. */
const versions = (): string[] => [
  ...listNames(dirname(fileURLToPath(import.meta.url))),
  readSmallFile(join(packageRoot(), 'package.json')),
  ...PARSERS.map((name) => readSmallFile(dependency.resolve(`${name}/package.json`))),
  process.version,
];

function settingsOf(site: Site, { baseline }: Known): string {
  const { config, renderer, defaultLocale, allLocales, i18n, pages } = site;
  const ruleset = baseline === 'all' ? baseline : baseline.ruleset;
  const declarations = [site.declarationFile, site.declaration, site.frozenDeclarations];
  const settings = [config, declarations, renderer, defaultLocale, allLocales, i18n, pages.length > 1, ruleset];
  return digest(...versions(), JSON.stringify(settings, plainData));
}

const plainData = (_key: string, value: unknown): unknown =>
  value instanceof Map || value instanceof Set ? [...value] : value instanceof RegExp ? String(value) : value;

function contentOf(path: string): Buffer | undefined {
  try {
    return (stat(path)?.size ?? 0) <= MAX_FILE_BYTES ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

const hasVerdicts = ({ findings }: FileResult): boolean =>
  findings.some(({ cause, fixable, notFixedBecause }) => cause || fixable || notFixedBecause);

/** Objects that Git lacks may arrive at any time, and a change that is not committed is dated by its file. */
const isLasting = ({ findings, translation }: FileResult): boolean =>
  translation?.gap !== 'partial' &&
  !findings.some(({ outdatedSince }) => outdatedSince?.commit === UNCOMMITTED) &&
  !findings.some(({ rule }) => rule === 'file-unreadable');

export function openCache(site: Site, known: Known, history: History): ResultCache {
  const name = storeName(
    site.dir,
    site.pages[0]?.file.split('/')[0] ?? '',
    site.locales.join(),
    String(known.earlier !== undefined),
  );
  const stored = readStore<Entry>(name);
  const settings = settingsOf(site, known);
  const entries = [
    ...(known.baseline === 'all' ? [] : known.baseline.entries),
    ...(known.earlier ?? []).map((entry) => ({ ...entry, earlier: true })),
  ];
  const knownIn = new Map(groupBy(entries, ({ file }) => file).map((own) => [own[0].file, JSON.stringify(own)]));
  const unchanged = new Set(known.unchanged);

  function slotOf(file: string, original: string, ...context: string[]): Slot {
    const content = contentOf(join(site.dir, file));
    const facts = [...context, file, site.dialectOf(file), knownIn.get(file) ?? '', String(unchanged.has(file))];
    return { file, original, key: content && digest(JSON.stringify(facts), content), bytes: content?.length };
  }

  async function circumstancesOf({ file, original }: Slot): Promise<string> {
    const stamps = await Promise.all([history.stampOf(original), history.stampOf(file)]);
    return `${stamps.join()} ${mayReplace(site.dir, file)}`;
  }

  async function fill(slot: Slot): Promise<Slot> {
    const entry = stored.get(slot.key ?? '');
    const holds = entry && (entry.circumstances === undefined || entry.circumstances === (await circumstancesOf(slot)));
    return holds ? { ...slot, result: entry.result } : slot;
  }

  async function entryFor(slot: Slot): Promise<[key: string, Entry] | undefined> {
    const { key, result } = slot;
    if (!key || !result) return undefined;
    const entry = stored.get(key);
    if (entry?.result === result) return [key, entry];
    if (!isLasting(result)) return undefined;
    return [key, { result, circumstances: hasVerdicts(result) ? await circumstancesOf(slot) : undefined }];
  }

  return {
    lookUp(page) {
      const original = page.file;
      const translations = translationsOf(site, page);
      const own = slotOf(original, original, settings, String(translations.length > 0));
      const slots = translations.map(([locale, file]) => {
        const record = JSON.stringify(currentRecord(site, locale)?.accepted.get(original) ?? null, plainData);
        return own.key ? slotOf(file, original, own.key, locale, record) : { file, original };
      });
      return Promise.all([own, ...slots].map(fill));
    },
    async save(slots) {
      const kept = new Map((await Promise.all(slots.map(entryFor))).filter((entry) => entry !== undefined));
      const isSame = kept.size === stored.size && [...kept].every(([key, entry]) => stored.get(key) === entry);
      if (!isSame) await writeStore(name, kept);
    },
  };
}
