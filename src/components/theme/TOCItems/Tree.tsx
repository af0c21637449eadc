import Link from '@docusaurus/Link';
import type { Props } from '@theme/TOCItems/Tree';
import type { ReactNode } from 'react';
import { route } from '../../progress/steps.ts';
import type { TocEntry } from '../../route/toc-entry.ts';
import { text } from '../../text.tsx';
import { Conditional } from '../../When.tsx';

/** The stock list, with only the sections of the reader's route, and a mark on those whose steps are all ticked. */
export default function TOCItemTree({ toc, className, linkClassName, isChild }: Props): ReactNode {
  const { steps } = route.use();
  const isDone = (id: string): boolean => {
    const own = steps.filter(({ headings }) => headings.some((heading) => heading.id === id));
    return own.length > 0 && own.every((step) => step.isDone);
  };
  if (toc.length === 0) return null;
  return (
    <ul className={isChild ? undefined : className}>
      {toc.map((entry) => (
        <Conditional key={entry.id} as="li" condition={(entry as TocEntry).when} className="lockstep-toc-entry">
          <Link
            to={`#${entry.id}`}
            className={linkClassName ?? undefined}
            dangerouslySetInnerHTML={{ __html: entry.value }}
          />
          {isDone(entry.id) && (
            <span className="lockstep-toc-entry__done" role="img" aria-label={text('checklist.complete')} />
          )}
          <TOCItemTree isChild toc={entry.children} className={className} linkClassName={linkClassName} />
        </Conditional>
      ))}
    </ul>
  );
}
