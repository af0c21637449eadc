import type {
  ListedOriginal,
  PageExtras,
  StatusDetails,
  StatusList,
  StatusSummary,
} from '../../check/commands/status-types.ts';
import { unpack, type Entry } from '../../check/report/html/browser/unpack.js';
import type { Kind } from '../../check/report/overview.ts';

export type RowKind = Kind | 'untranslated';
export type RowEntry = Omit<Entry, 'kind'> & { kind: RowKind };

/** A file with findings, or an original that a locale has not translated. */
export interface Row extends Partial<PageExtras> {
  key: string;
  locale: string;
  file: string;
  title?: string;
  version?: string;
  original?: ListedOriginal;
  /** They have their sentences and lines only after `withDetails`. */
  entries: RowEntry[];
  detailsFile?: string;
}

export function kindsIn({ kinds, locales }: StatusSummary): RowKind[] {
  return locales.some(({ untranslated }) => untranslated > 0) ? [...kinds, 'untranslated'] : kinds;
}

const keyOf = (locale: string, file: string): string => `${locale} ${file}`;

/** It ranks after every finding. */
const untranslatedEntry = (file: string): RowEntry => ({
  kind: 'untranslated',
  grade: Number.MAX_SAFE_INTEGER,
  severity: 'warning',
  rule: '',
  fixable: false,
  messages: [],
  reasons: [],
  advice: [],
  place: { file: { name: file }, line: 1 },
  findings: 1,
  rows: () => [],
});

export function toRows({ report, pages, originals, detailsFiles }: StatusList): Row[] {
  const withFindings = unpack(report).map(({ locale, file: { name: file }, entries }, index): Row => {
    const { original: place = -1, version, details = -1 } = pages[index] ?? {};
    const original = originals[place];
    return {
      key: keyOf(locale, file),
      locale,
      file,
      title: original?.title,
      version: original?.version ?? version,
      original,
      entries: original?.untranslated.includes(locale) ? [...entries, untranslatedEntry(file)] : entries,
      detailsFile: detailsFiles[details],
    };
  });
  const listed = new Set(withFindings.map(({ locale, original }) => keyOf(locale, original?.file ?? '')));
  const untranslated = originals.flatMap((original) => {
    const { file, title, version } = original;
    const entries = [untranslatedEntry(file)];
    return original.untranslated
      .map((locale): Row => ({ key: keyOf(locale, file), locale, file, title, version, original, entries }))
      .filter(({ key }) => !listed.has(key));
  });
  return [...withFindings, ...untranslated];
}

export function withDetails(rows: Row[], files: StatusDetails[]): Row[] {
  const details = new Map(
    files.flatMap(({ report, extras }) =>
      unpack(report).map(
        ({ locale, file, entries }, index) => [keyOf(locale, file.name), { entries, ...extras[index] }] as const,
      ),
    ),
  );
  return rows.map((row) => {
    const own = details.get(row.key);
    const untranslated = row.entries.filter(({ kind }) => kind === 'untranslated');
    return own ? { ...row, ...own, entries: [...own.entries, ...untranslated] } : row;
  });
}
