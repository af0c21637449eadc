import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import type { PageStatus } from '../../check/commands/status-types.ts';
import { useLocaleUrl } from '../site.ts';
import { text } from '../text.tsx';
import { needsAttention, type GridCell } from './report.ts';
import { SectionTitle } from './SectionTitle.tsx';
import { StateBadge } from './StateBadge.tsx';

interface Props {
  page: PageStatus;
  route: string | undefined;
  locales: string[];
  cells: GridCell[];
}

/** One page's sections by locale. A current cell leads to the translation, any other to its details. */
export function StatusGrid({ page, route, locales, cells }: Props): ReactNode {
  const { currentLocale, defaultLocale, localeConfigs } = useDocusaurusContext().i18n;
  const localeUrl = useLocaleUrl();
  const linkTo = (locale: string, anchor?: string): string | undefined =>
    route === undefined ? undefined : localeUrl(locale, route, anchor);
  const currentIn = (locale: string): number =>
    cells.filter((cell) => cell.locale === locale && cell.state === 'current').length;

  return (
    <>
      <h2>{page.titles[currentLocale] ?? <span lang={defaultLocale}>{page.title}</span>}</h2>
      <div className="lockstep-grid" role="region" aria-label={page.file} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{text('status.section')}</th>
              {locales.map((locale) => (
                <th key={locale} scope="col">
                  <span lang={localeConfigs[locale]?.htmlLang}>{localeConfigs[locale]?.label ?? locale}</span>{' '}
                  <span className="lockstep-note">
                    {text('status.total', { done: currentIn(locale), count: page.sections.length })}
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.sections.map((section) => (
              <tr key={section.id}>
                <th scope="row">
                  <a href={linkTo(defaultLocale, section.anchor)} hrefLang={defaultLocale}>
                    <SectionTitle section={section} />
                  </a>
                </th>
                {cells
                  .filter((cell) => cell.section === section)
                  .map((cell) => (
                    <td key={cell.locale} data-locale={cell.locale} data-section={section.anchor}>
                      <a href={needsAttention(cell) ? `#${cell.detailsId}` : linkTo(cell.locale, cell.anchor)}>
                        <StateBadge state={cell.state} />
                      </a>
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
