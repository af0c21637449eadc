import type { ReactNode } from 'react';
import type { StatusSummary } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import { FilterLink } from './FilterLink.tsx';
import { KindBadge, kindName } from './KindBadge.tsx';
import { Legend } from './Legend.tsx';
import { useLocales } from './locales.ts';
import { kindsIn, type RowKind } from './rows.ts';

const HEADING_ID = 'locales';

export function LocaleTable({ summary }: { summary: StatusSummary }): ReactNode {
  const kinds = kindsIn(summary);
  return (
    <>
      <h2 id={HEADING_ID}>{text('status.locales')}</h2>
      {summary.kinds.length > 0 && <p className="lockstep-note">{text('status.locales.help')}</p>}
      <div className="lockstep-glance">
        <div className="lockstep-grid lockstep-locales" role="region" aria-labelledby={HEADING_ID} tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th scope="col">{text('status.filter.locale')}</th>
                <th scope="col">{text('status.translated')}</th>
                {kinds.map((kind) => (
                  <th key={kind} scope="col">
                    {kindName(kind)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {summary.locales.map((row) => (
                <LocaleRow key={row.locale} row={row} kinds={kinds} />
              ))}
            </tbody>
          </table>
        </div>
        <Legend items={kinds.map((kind) => [<KindBadge kind={kind} />, text(`status.kind.${kind}.help`)])} />
      </div>
    </>
  );
}

function LocaleRow({ row, kinds }: { row: StatusSummary['locales'][number]; kinds: RowKind[] }): ReactNode {
  const { locale, isOriginal, checked, untranslated, tally } = row;
  const { labelOf, languageOf } = useLocales();
  const counts = { ...tally, untranslated };
  const name = <bdi lang={languageOf(locale)}>{labelOf(locale)}</bdi>;
  const all = checked + untranslated;
  return (
    <tr data-locale={locale}>
      <th scope="row">
        {kinds.some((kind) => counts[kind] > 0) ? <FilterLink filters={{ locale }}>{name}</FilterLink> : name}{' '}
        <span className="lockstep-note">{locale}</span>
      </th>
      <td>
        {isOriginal ? (
          <span className="lockstep-note">{text('status.original')}</span>
        ) : (
          <>
            {`${checked}/${all}`}
            <progress aria-hidden="true" value={checked} max={all} />
          </>
        )}
      </td>
      {kinds.map((kind) => (
        <td key={kind}>
          {counts[kind] > 0 ? (
            <FilterLink
              filters={{ locale, cause: kind }}
              label={`${labelOf(locale)}, ${kindName(kind)}: ${counts[kind]}`}
            >
              <KindBadge kind={kind}>{counts[kind]}</KindBadge>
            </FilterLink>
          ) : (
            <span className="lockstep-locales__none">0</span>
          )}
        </td>
      ))}
    </tr>
  );
}
