import type { ReportData } from '../report/html/report-data.ts';
import type { Kind, LocaleOverview } from '../report/overview.ts';

export type SectionState = 'current' | 'stale' | 'missing' | 'broken';

export interface SectionProblem {
  rule: string;
  severity: 'error' | 'warning';
  file: string;
  line: number;
  message: string;
  advice: string;
  /** The original's lines, and the translation's. */
  expected?: string;
  actual?: string;
}

export interface SectionStatus {
  state: SectionState;
  /** The heading's id and text in the translation, where that has the section. */
  anchor?: string;
  title?: string;
  problems: SectionProblem[];
  /** The command that mends the section, or that records a manual mend. */
  command?: string;
}

export interface PageStatus {
  /** The canonical file, relative to the site. */
  file: string;
  title: string;
  /** By locale, the title of each translation that has one. */
  titles: Record<string, string>;
  /** The text above the first subheading is the first section, with an empty `anchor`. */
  sections: { id: string; anchor: string; title: string; locales: Record<string, SectionStatus> }[];
}

/** What the built site has of an original. */
export interface PublishedPage {
  /** In the language of the status page. */
  title?: string;
  /** Relative to a locale's base URL. A partial has none. */
  route?: string;
  /** The locales that may have the page at another route, or not at all. */
  elsewhere?: string[];
}

export interface ListedOriginal extends PublishedPage {
  file: string;
  version?: string;
  untranslated: string[];
}

/** The pages that need work, worst first. It quotes none of them. */
export interface StatusList {
  report: ReportData;
  /** For each page of `report`: its index in `originals`, if it has one, and that of its file in `detailsFiles`. */
  pages: { original?: number; version?: string; details: number }[];
  originals: ListedOriginal[];
  detailsFiles: string[];
}

/** The anchor is the translation's. */
export type SectionLine = [title: string, state: SectionState, anchor?: string];

/** What an open page shows besides its findings. */
export interface PageExtras {
  sections: SectionLine[];
  /** Shows what changed in the original, where the translation is behind it. */
  diffCommand?: string;
}

/** Some pages' findings in full. */
export interface StatusDetails {
  report: ReportData;
  /** For each page of `report`. */
  extras: PageExtras[];
}

export interface StatusGrid extends PublishedPage {
  page: PageStatus;
  locales: string[];
  /** False where the problems are too many to stand under the grid. The list has them then. */
  hasProblems: boolean;
}

export interface DocsVersion {
  name: string;
  label: string;
}

/** What the status page has on opening. Its size does not grow with the number of pages. */
export interface StatusSummary {
  kinds: Kind[];
  pagesWithErrors: number;
  /** The number of findings that `--fix` mends. */
  fixable: number;
  locales: Omit<LocaleOverview, 'pages'>[];
  versions: DocsVersion[];
  rules: string[];
  /** How to get the history that the check lacked. */
  historyAdvice: string[];
  /** The locales that `lockstep accept` has no record for, so that staleness is unknown. */
  untracked: string[];
  /** The start of the list, its whole length, and the file that has all of it. */
  opening: StatusList;
  listed: number;
  listFile: string;
  /** For a site of one page. */
  grid?: StatusGrid;
}
