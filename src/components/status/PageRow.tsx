import type { ReactNode } from 'react';
import { countByKind } from '../../check/report/html/browser/shown.js';
import { text } from '../text.tsx';
import { Disclosure } from './Disclosure.tsx';
import type { Filters } from './filters.ts';
import { KindBadge, kindName } from './KindBadge.tsx';
import { useLocales } from './locales.ts';
import { PageDetails } from './PageDetails.tsx';
import type { Row } from './rows.ts';

interface Props {
  row: Row;
  filters: Filters;
  versionLabel?: string;
  opensItself: boolean;
}

/** Such as i18n/de/docusaurus-plugin-content-docs/current/, which the row's locale and version stand for. */
const CONTENT_FOLDER = /^i18n\/[^/]+\/docusaurus-plugin-content-(?:docs\/[^/]+\/)?/;

export function PageRow({ row, filters, versionLabel, opensItself }: Props): ReactNode {
  const { locale, file, title, original, entries } = row;
  const locales = useLocales();
  const isUntranslated = original?.untranslated.includes(locale);
  const translationUrl = original?.file === file ? undefined : locales.linkTo(original, locale);
  const originalUrl = locales.linkTo(original, locales.original);
  const summary = (
    <>
      <span className="lockstep-page__locale" title={locales.labelOf(locale)}>
        {locale}
      </span>{' '}
      <span className="lockstep-page__name">
        <bdi className="lockstep-page__title">{title || file.slice(file.lastIndexOf('/') + 1)}</bdi>{' '}
        {versionLabel && <bdi className="lockstep-page__version">{versionLabel}</bdi>}{' '}
        <span className="lockstep-page__file">
          <bdi dir="ltr">{file.replace(CONTENT_FOLDER, '')}</bdi>
        </span>
      </span>{' '}
      <Tally entries={entries} />
    </>
  );
  return (
    <Disclosure className="lockstep-page" summary={summary} opensItself={opensItself}>
      {(isOpen) => (
        <div className="lockstep-page__body">
          <p className="lockstep-page__links">
            <bdi dir="ltr">{file}</bdi>
            {translationUrl && <a href={translationUrl}>{text('status.openTranslation')}</a>}
            {originalUrl && <a href={originalUrl}>{text('status.openOriginal')}</a>}
          </p>
          {isUntranslated && <p>{text('status.kind.untranslated.help')}</p>}
          {isOpen && <PageDetails row={row} filters={filters} />}
        </div>
      )}
    </Disclosure>
  );
}

function Tally({ entries }: Pick<Row, 'entries'>): ReactNode {
  const harm = entries[0]?.harm;
  return (
    <span className="lockstep-page__tally">
      {(harm === 'breaks-page' || harm === 'breaks-code') && <strong>{text(`status.harm.${harm}`)}</strong>}
      {countByKind(entries).map(([kind, findings]) => (
        <KindBadge key={kind} kind={kind}>
          {kind === 'untranslated' ? kindName(kind) : `${kindName(kind)}: ${findings}`}
        </KindBadge>
      ))}
    </span>
  );
}
