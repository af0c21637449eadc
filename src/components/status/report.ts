import type { PageStatus, SectionStatus, TranslationStatus } from '../../check/commands/status-types.ts';

/** The checker's status, with the route of each page that has one. */
export type StatusReport = TranslationStatus & { routes: Record<string, string> };

export interface GridCell extends SectionStatus {
  page: PageStatus;
  section: PageStatus['sections'][number];
  locale: string;
  /** The id of this cell's entry among the details. */
  detailsId: string;
}

/** The cells of each page, row by row. */
export function gridCells(report: StatusReport): GridCell[][] {
  return report.pages.map((page, pageIndex) =>
    page.sections.flatMap((section, sectionIndex) =>
      report.locales.map((locale) => ({
        ...(section.locales[locale] ?? { state: 'missing' as const, problems: [] }),
        page,
        section,
        locale,
        detailsId: `mend-${locale}-${pageIndex}-${sectionIndex}`,
      })),
    ),
  );
}

export function needsAttention({ state, problems }: GridCell): boolean {
  return state !== 'current' || problems.length > 0;
}
