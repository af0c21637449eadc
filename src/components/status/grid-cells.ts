import type { PageStatus, SectionStatus } from '../../check/commands/status-types.ts';

export interface GridCell extends SectionStatus {
  section: PageStatus['sections'][number];
  locale: string;
  /** Its locale lacks the whole page, which needs saying only once. */
  isPageMissing: boolean;
  /** The id of this cell's entry among the details. */
  detailsId: string;
}

/** Row by row. */
export function gridCells({ sections }: PageStatus, locales: string[]): GridCell[] {
  const lacking = locales.filter((locale) =>
    sections.every((section) => section.locales[locale]?.state === 'missing' && !section.locales[locale].title),
  );
  return sections.flatMap((section, index) =>
    locales.map((locale) => {
      const status = section.locales[locale] ?? { state: 'missing', problems: [] };
      const isPageMissing = lacking.includes(locale);
      return { ...status, section, locale, isPageMissing, detailsId: `mend-${locale}-0-${isPageMissing ? 0 : index}` };
    }),
  );
}

export function needsAttention({ state, problems }: GridCell): boolean {
  return state !== 'current' || problems.length > 0;
}
