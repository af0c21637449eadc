import type { ReactNode } from 'react';
import type { StatusGrid } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import { FilterLink } from './FilterLink.tsx';
import { needsAttention, type GridCell } from './grid-cells.ts';
import { useLocales } from './locales.ts';
import { SectionTitle } from './SectionTitle.tsx';
import { StateBadge } from './StateBadge.tsx';

interface Props {
  grid: StatusGrid;
  cells: GridCell[];
}

/** One page's sections by locale. A current cell leads to the translation, any other to its details. */
export function SectionGrid({ grid, cells }: Props): ReactNode {
  const { page, locales } = grid;
  const { current, original, labelOf, languageOf, linkTo } = useLocales();
  const currentIn = (locale: string): number =>
    cells.filter((cell) => cell.locale === locale && cell.state === 'current').length;

  function linked(cell: GridCell): ReactNode {
    const badge = <StateBadge state={cell.state} />;
    if (!needsAttention(cell)) return <a href={linkTo(grid, cell.locale, cell.anchor)}>{badge}</a>;
    if (grid.hasProblems) return <a href={`#${cell.detailsId}`}>{badge}</a>;
    return <FilterLink filters={{ locale: cell.locale }}>{badge}</FilterLink>;
  }

  return (
    <>
      <h2>{page.titles[current] ?? <span lang={languageOf(original)}>{page.title}</span>}</h2>
      <div className="lockstep-grid" role="region" aria-label={page.file} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{text('status.section')}</th>
              {locales.map((locale) => (
                <th key={locale} scope="col">
                  <span lang={languageOf(locale)}>{labelOf(locale)}</span>{' '}
                  <span className="lockstep-note">
                    {text('status.total', { done: currentIn(locale), count: page.sections.length })}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.sections.map((section, index) => (
              <tr key={index}>
                <th scope="row">
                  <a href={linkTo(grid, original, section.anchor)}>
                    <SectionTitle section={section} />
                  </a>
                </th>
                {cells
                  .filter((cell) => cell.section === section)
                  .map((cell) => (
                    <td key={cell.locale} data-locale={cell.locale} data-section={section.anchor}>
                      {linked(cell)}
                    </td>
                  ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
