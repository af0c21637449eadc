import { groupBy } from '../read/group-by.ts';
import { RULES } from '../rules/index.ts';
import { HARMS, type CheckResult, type Finding } from '../types.ts';
import { byBlock, byPage, worstFirst } from './order.ts';

/** An error's cause, or that it is only a warning. The worst come first. */
export const KINDS = ['damaged', 'unknown', 'outdated', 'localised', 'warning'] as const;
export type Kind = (typeof KINDS)[number];
export type Tally = Record<Kind, number>;

/** One thing to mend: the findings of one kind and rule in a block, or a finding outside any block. */
export interface Entry {
  kind: Kind;
  /** Finer than the kind. 0 is the worst. */
  grade: number;
  findings: [Finding, ...Finding[]];
}

export interface PageOverview {
  locale: string;
  file: string;
  tally: Tally;
  entries: [Entry, ...Entry[]];
}

export interface LocaleOverview {
  locale: string;
  isOriginal: boolean;
  /** The number of its pages that were checked, and of those that it has not translated. */
  checked: number;
  untranslated: number;
  tally: Tally;
  /** Those with findings. */
  pages: PageOverview[];
}

/** A result as people read it. It is plain data, and every list in it has the worst first. */
export interface Overview {
  /** The kinds that the result has. */
  kinds: Kind[];
  /** Every translation's locale, and the original's if it has findings. */
  locales: LocaleOverview[];
  pages: PageOverview[];
}

const ROUTINE_RULES = new Set(RULES.filter(({ routine }) => routine).map(({ name }) => name));

const kindOf = ({ severity, cause = 'unknown' }: Finding): Kind => (severity === 'warning' ? 'warning' : cause);

/** A warning about what translators are mostly meant to write. */
export const isRoutine = ({ severity, rule }: Finding): boolean => severity === 'warning' && ROUTINE_RULES.has(rule);

/** Damage is graded by its harm, and routine warnings come after the others. */
const GRADES = [...HARMS, ...KINDS.filter((kind) => kind !== 'damaged'), 'routine'];

function gradeOf(finding: Finding): number {
  const kind = kindOf(finding);
  if (kind === 'damaged') return GRADES.indexOf(finding.harm ?? 'unexplained');
  return GRADES.indexOf(isRoutine(finding) ? 'routine' : kind);
}

/** Counts are given worst first, and one of a worse sort outweighs any number of a milder. Equals keep their order. */
function sortByCounts<Item>(items: Item[], countsOf: (item: Item) => number[]): Item[] {
  const compare = (one: number[], other: number[]): number =>
    one.map((count, index) => (other[index] ?? 0) - count).find((difference) => difference !== 0) ?? 0;
  return items
    .map((item) => ({ item, counts: countsOf(item) }))
    .sort((one, other) => compare(one.counts, other.counts))
    .map(({ item }) => item);
}

const tallyOf = (findings: Finding[]): Tally =>
  Object.fromEntries(
    KINDS.map((kind) => [kind, findings.filter((finding) => kindOf(finding) === kind).length]),
  ) as Tally;

function toPage(findings: [Finding, ...Finding[]]): PageOverview {
  const entries = byBlock(worstFirst(findings))
    .flatMap((block) => groupBy(block, (finding) => `${kindOf(finding)} ${finding.rule}`))
    .map((same): Entry => ({ kind: kindOf(same[0]), grade: gradeOf(same[0]), findings: same }))
    .sort((one, other) => one.grade - other.grade || one.findings[0].line - other.findings[0].line);
  const [{ locale, file }] = findings;
  return { locale, file, tally: tallyOf(findings), entries: entries as PageOverview['entries'] };
}

export const findingsOn = ({ entries }: PageOverview): Finding[] => entries.flatMap(({ findings }) => findings);

function countGrades({ entries }: PageOverview): number[] {
  const grades = entries.flatMap(({ grade, findings }) => findings.map(() => grade));
  return GRADES.map((_, grade) => grades.filter((own) => own === grade).length);
}

export function toOverview({ summary, findings }: CheckResult): Overview {
  const pages = sortByCounts(byPage(findings).map(toPage), countGrades);
  const pagesByLocale = new Map(groupBy(pages, ({ locale }) => locale).map((own) => [own[0].locale, own]));
  const toLocale = (locale: string, checked: number, untranslated: number): LocaleOverview => {
    const own = pagesByLocale.get(locale) ?? [];
    const isOriginal = locale === summary.canonicalLocale;
    return { locale, isOriginal, checked, untranslated, tally: tallyOf(own.flatMap(findingsOn)), pages: own };
  };
  const hasOriginal = pagesByLocale.has(summary.canonicalLocale);
  const locales = [
    ...(hasOriginal ? [toLocale(summary.canonicalLocale, summary.canonicalPages, 0)] : []),
    ...Object.entries(summary.locales).map(([locale, row]) => toLocale(locale, row.pages, row.untranslated)),
  ];
  const total = tallyOf(findings);
  return {
    kinds: KINDS.filter((kind) => total[kind] > 0),
    locales: sortByCounts(locales, ({ tally }) => KINDS.map((kind) => tally[kind])),
    pages,
  };
}
