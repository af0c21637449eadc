import { useState, type ReactNode } from 'react';
import { meets, setChoices, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import { focusHeading } from './focus-heading.ts';
import { Notice } from './Notice.tsx';
import type { TocEntry } from './toc-entry.ts';
import { wayTo } from './way-to.ts';

/** Answers a link to a heading that the reader's choices hide. A later change of route is no reason to speak up. */
export function ElsewhereNotice({ heading: { id, value, when = {} } }: { heading: TocEntry }): ReactNode {
  const reader = useReader();
  const { declaration, choices } = reader;
  const [onArrival] = useState(choices);
  const way = choices === onArrival && !meets(reader, when) && wayTo(declaration, when, choices);
  if (!way) return null;
  const section = new DOMParser().parseFromString(value, 'text/html').body.textContent;
  const run = (): void => {
    setChoices(way.choices);
    focusHeading(id);
  };
  return (
    <Notice action={{ label: text('elsewhere.switch'), run }}>
      <b>{text('elsewhere.notice', { section })}</b> {text('search.otherOption', { options: way.label })}
    </Notice>
  );
}
