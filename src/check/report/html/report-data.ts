import type { Finding, Harm, Severity } from '../../types.ts';
import type { ReportContext } from '../context.ts';
import { fixNote } from '../excerpt.ts';
import { clip, HARM_WORDING } from '../overview-wording.ts';
import type { Entry, Kind, PageOverview } from '../overview.ts';
import { sinceWhen } from '../wording.ts';
import { entryDiff, type Row } from './entry-diff.ts';
import { visible } from './markup.ts';

/** What is said of an entry. Text between backticks is code. */
export interface Explanation {
  kind: Kind;
  grade: number;
  harm?: Harm;
  harmInWords?: string;
  severity: Severity;
  rule: string;
  fixable: boolean;
  messages: string[];
  reasons: string[];
  advice: string[];
}

export type PackedLine = [side: Row['side'], ...pieces: string[]];
/** The number is 0 where the line has none. */
export type PackedRow = [line: number, number: number];
export type PackedEntry = [
  explanation: number,
  line: number,
  findings: number,
  rows: PackedRow[],
  original?: [file: number, line: number],
];

export interface PackedPage {
  locale: string;
  file: number;
  entries: PackedEntry[];
}

/** What the browser draws from. Locales share most lines and explanations, so each is held once and named by its index. */
export interface ReportData {
  originalLocale: string;
  files: { name: string; address?: string }[];
  explanations: Explanation[];
  lines: PackedLine[];
  pages: PackedPage[];
}

const MAX_SENTENCE = 2000;
const NO_SENTENCES = { messages: [], reasons: [], advice: [] };

function table<Item>(): { items: Item[]; indexOf(item: Item): number } {
  const items: Item[] = [];
  const indexes = new Map<string, number>();
  function indexOf(item: Item): number {
    const key = JSON.stringify(item);
    const index = indexes.get(key) ?? items.push(item) - 1;
    indexes.set(key, index);
    return index;
  }
  return { items, indexOf };
}

function explain({ kind, grade, findings }: Entry): Explanation {
  const gather = (textsOf: (finding: Finding) => (string | undefined)[]): string[] =>
    [...new Set(findings.flatMap(textsOf))].flatMap((text) => (text ? visible(clip(text, MAX_SENTENCE)) : []));
  const [{ severity, rule, harm }] = findings;
  return {
    kind,
    grade,
    harm,
    harmInWords: harm && HARM_WORDING[harm],
    severity,
    rule,
    fixable: findings.some(({ fixable }) => fixable),
    messages: gather(({ message }) => [message]),
    reasons: gather(({ reason, outdatedSince }) => [
      reason,
      outdatedSince && `Outdated since ${sinceWhen(outdatedSince)}.`,
    ]),
    advice: gather((finding) => [finding.advice, fixNote(finding)]),
  };
}

/** With no `context`, it has what a list of the pages needs: no sentences, and no lines. */
export function toReportData(
  pages: PageOverview[],
  originalLocale: string,
  context?: Pick<ReportContext, 'linesOf' | 'addressOf'>,
): ReportData {
  const [files, explanations, lines] = [
    table<ReportData['files'][number]>(),
    table<Explanation>(),
    table<PackedLine>(),
  ];
  const packFile = (file: string): number =>
    files.indexOf({ name: visible(file), address: context?.addressOf?.(file) });
  const packRow = ({ side, number = 0, pieces }: Row): PackedRow => [
    lines.indexOf([side, ...pieces.map(visible)]),
    number,
  ];
  const packEntry = (entry: Entry): PackedEntry => {
    const [{ line, canonical }] = entry.findings;
    if (!context)
      return [explanations.indexOf({ ...explain(entry), ...NO_SENTENCES }), line, entry.findings.length, []];
    const rows = entryDiff(entry, context.linesOf).map(packRow);
    const packed = [explanations.indexOf(explain(entry)), line, entry.findings.length, rows] as const;
    return canonical ? [...packed, [packFile(canonical.file), canonical.line]] : [...packed];
  };
  return {
    originalLocale: visible(originalLocale),
    pages: pages.map(({ locale, file, entries }) => ({
      locale: visible(locale),
      file: packFile(file),
      entries: entries.map(packEntry),
    })),
    files: files.items,
    explanations: explanations.items,
    lines: lines.items,
  };
}
