import type { ReactNode } from 'react';
import { previewRow, sideLabel } from '../../check/report/html/browser/shown.js';
import type { Row as DiffRow } from '../../check/report/html/browser/unpack.js';
import { text } from '../text.tsx';
import { Disclosure } from './Disclosure.tsx';
import { KindBadge } from './KindBadge.tsx';
import { useLocales } from './locales.ts';
import type { RowEntry } from './rows.ts';
import { Alternating, Sentence } from './Sentence.tsx';

interface Props {
  entry: RowEntry;
  locale: string;
  opensItself: boolean;
}

/** The checker's own words are English in every locale. */
export function Finding({ entry, locale, opensItself }: Props): ReactNode {
  const { kind, place, original, messages, reasons, advice, rule, fixable } = entry;
  const preview = previewRow(entry);
  const summary = (
    <>
      <KindBadge kind={kind} /> <span className="lockstep-note">{text('status.line', { line: place.line })}</span>{' '}
      <span className="lockstep-finding__message" lang="en" dir="ltr">
        <Sentence>{messages[0] ?? ''}</Sentence>
      </span>{' '}
      {fixable && <KindBadge kind="fixable" />}
      {preview && (
        <span className="lockstep-finding__preview" data-side={preview.side} dir="ltr">
          <Alternating tag="mark" pieces={preview.pieces} />
        </span>
      )}
    </>
  );
  const paragraph = (sentences: string[]): ReactNode =>
    sentences.length > 0 && (
      <p>
        <Sentence>{sentences.join(' ')}</Sentence>
      </p>
    );
  return (
    <Disclosure className="lockstep-finding" summary={summary} opensItself={opensItself}>
      {(isOpen) =>
        isOpen && (
          <div className="lockstep-finding__body" lang="en" dir="ltr">
            <Diff rows={entry.rows()} locale={locale} />
            {paragraph([...messages.slice(1), ...reasons])}
            {paragraph(advice)}
            <p className="lockstep-note">{original ? `${rule} · ${original.file.name}:${original.line}` : rule}</p>
          </div>
        )
      }
    </Disclosure>
  );
}

function Diff({ rows, locale }: { rows: DiffRow[]; locale: string }): ReactNode {
  const { original } = useLocales();
  if (rows.length === 0) return null;
  return (
    <div className="lockstep-diff">
      {rows.map((row, index) => (
        <div key={index} data-side={row.side}>
          <b>{sideLabel(row, locale, original)}</b>
          <span>{row.number > 0 && row.number}</span>
          <span>
            <Alternating tag="mark" pieces={row.pieces} />
          </span>
        </div>
      ))}
    </div>
  );
}
