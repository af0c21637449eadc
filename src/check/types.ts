export type Severity = 'error' | 'warning';

export const CAUSES = ['damaged', 'outdated', 'localised', 'unknown'] as const;
export type Cause = (typeof CAUSES)[number];

/** How far damage reaches, the worst first. */
export const HARMS = ['breaks-page', 'breaks-code', 'changes-code', 'unexplained'] as const;
export type Harm = (typeof HARMS)[number];

/** `commit` is all zeros for a change that is not committed yet. `date` is written as 2026-01-31. */
export interface Commit {
  commit: string;
  date: string;
}

/** Why the original's earlier versions could not be read, or not all of them. */
export type HistoryGap = 'turned-off' | 'no-git' | 'no-repository' | 'untracked' | 'shallow' | 'partial' | 'unreadable';

export type GeneratorName = 'Docusaurus' | 'Starlight' | 'VitePress' | 'Hugo' | 'MkDocs';

/** A layout that was found with no options. But for Docusaurus, these two options would have named it. */
export interface Layout {
  name: GeneratorName;
  canonical?: string;
  translations?: string;
}

export interface Finding {
  rule: string;
  severity: Severity;
  locale: string;
  /** Relative to the site, with forward slashes. */
  file: string;
  /** The first place that differs. Both count from 1. */
  line: number;
  column: number;
  message: string;
  /** What to do about it. */
  advice: string;
  /** The place in the original page that the finding is measured against. */
  canonical?: { file: string; line: number };
  /** The original's lines, and the translation's. */
  expected?: string;
  actual?: string;
  /** Whether `--fix` mends it. */
  fixable: boolean;
  /** Why `--fix` leaves it, where that is not plain. */
  notFixedBecause?: string;
  /** It comes from a rule that is newer than the baseline. It is then a warning, and never fails the check. */
  newerThanBaseline?: boolean;
  /** Every error has one. */
  cause?: Cause;
  /** The evidence for the cause. */
  reason?: string;
  /** The commit at which the original moved on. Every outdated error has one. */
  outdatedSince?: Commit;
  /** Every damaged error has one. */
  harm?: Harm;
  /** The lines of the code block that it is about. */
  block?: { line: number; endLine: number };
  /** How many more findings its file has, past the limit. */
  omitted?: number;
}

export interface LocaleSummary {
  /** Translated pages that were checked. */
  pages: number;
  /** Pages that have no translation, or one that is still in the original's language. */
  untranslated: number;
  blocks: number;
  errors: number;
  warnings: number;
  /** The errors, by cause. */
  causes: Record<Cause, number>;
}

export interface Summary extends LocaleSummary {
  canonicalLocale: string;
  canonicalPages: number;
  fixable: number;
  fixed: number;
  /** Findings that a comment, or the baseline, keeps out of the report. */
  waived: number;
  baselined: number;
  /** The causes that fail the check, and the number of errors that have one of them. */
  failOn: Cause[];
  failing: number;
  /** What kept history from being read where it was needed. */
  historyGaps: HistoryGap[];
  layout?: Layout;
  /** With `since`: the commit compared with, and the number of findings that it had already. */
  since?: { ref: string; commit: string; earlier: number };
  /** Findings in the original pages count towards the totals only. */
  locales: Record<string, LocaleSummary>;
}

export interface CheckResult {
  version: 1;
  summary: Summary;
  findings: Finding[];
  /** With `dryRun`, what `fix` would change, as a unified diff. */
  patch?: string;
}

/** Which pages to work on. What is left out comes from the config file, or from the site's layout. */
export interface SiteOptions {
  /** The site. The working directory by default. */
  dir?: string;
  /** A file or folder, relative to `dir`. */
  canonical?: string;
  /** Its counterpart, with `{locale}` in it. */
  translations?: string;
  locales?: string[];
  defaultLocale?: string;
  /** The config file, relative to the working directory. */
  config?: string;
  /** The declaration of placeholders and choices, relative to `dir`. */
  declaration?: string;
}

export interface CheckOptions extends SiteOptions {
  /** Mends damage and updates outdated blocks in the translated files. */
  fix?: boolean;
  /** With `fix`, writes nothing. */
  dryRun?: boolean;
  /** With `fix`, whether outdated blocks are updated too. They are by default. */
  updates?: boolean;
  /** The causes that count as `failing`. All do by default. */
  failOn?: Cause[];
  /** `false` leaves Git alone. */
  history?: boolean;
  /** Report only what is new since the merge base with this branch, tag or commit. */
  since?: string;
  /** `true` keeps each page's result in the cache folder, and uses it again. The command does. */
  cache?: boolean;
  /** How many threads may check pages. One by default; the command uses one for each core. */
  threads?: number;
  /** The file of known findings, relative to the working directory. */
  baseline?: string;
  /** Writes today's findings to the baseline. */
  updateBaseline?: boolean;
  onProgress?: (pagesDone: number, pages: number) => void;
}
