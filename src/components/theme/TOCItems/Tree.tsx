import Link from '@docusaurus/Link';
import StockTree from '@lockstep-stock/TOCItems/Tree';
import type { Props } from '@theme/TOCItems/Tree';
import type { ReactNode } from 'react';
import { route } from '../../progress/steps.ts';
import type { TocEntry } from '../../route/toc-entry.ts';
import { text } from '../../text.tsx';
import { Conditional } from '../../When.tsx';

export * from '@lockstep-stock/TOCItems/Tree';

const hasConditions = (toc: Props['toc']): boolean =>
  toc.some((entry) => (entry as TocEntry).when !== undefined || hasConditions(entry.children));

export default function TOCItemTree(props: Props): ReactNode {
  const hasSteps = route.use().steps.length > 0;
  return hasSteps || hasConditions(props.toc) ? <RouteTree {...props} /> : <StockTree {...props} />;
}

/** The stock list, with only the sections of the reader's route, and a mark on those whose steps are all ticked. */
function RouteTree({ toc, className, linkClassName, isChild }: Props): ReactNode {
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
          <RouteTree isChild toc={entry.children} className={className} linkClassName={linkClassName} />
        </Conditional>
      ))}
    </ul>
  );
}
