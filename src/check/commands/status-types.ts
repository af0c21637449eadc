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
  /** Whether `lockstep accept` has a record for the locale. Without one, staleness is unknown. */
  tracked: Record<string, boolean>;
  /** The text above the first subheading is the first section, with an empty `anchor`. */
  sections: { id: string; anchor: string; title: string; locales: Record<string, SectionStatus> }[];
}

export interface TranslationStatus {
  locales: string[];
  pages: PageStatus[];
}
