import useIsBrowser from '@docusaurus/useIsBrowser';
import type { HTMLAttributes, ReactNode } from 'react';
import { parseCondition } from '../template/choices.ts';
import type { Condition } from '../template/declaration.ts';
import { meets, useReader } from './state/reader.ts';

interface Props extends HTMLAttributes<HTMLElement> {
  condition?: Condition;
  as?: 'div' | 'span' | 'li' | 'p';
}

/**
 * The static page holds every variant and a style sheet hides all but one, so that saved choices show from the first
 * paint. Once React runs, the hidden ones go.
 */
export function Conditional({ condition = {}, as: Element = 'div', ...props }: Props): ReactNode {
  const reader = useReader();
  if (useIsBrowser() && !meets(reader, condition)) return null;
  const marks = Object.entries(condition).map(([name, options]) => [`data-when-${name}`, options.join(' ')]);
  return <Element {...props} {...Object.fromEntries(marks)} />;
}

/** Each attribute names a choice. The remark transform sets `isInline` inside a paragraph. */
export function When({ children, isInline, ...choices }: { children?: ReactNode; isInline?: boolean }): ReactNode {
  return (
    <Conditional condition={parseCondition(choices)} as={isInline ? 'span' : 'div'}>
      {children}
    </Conditional>
  );
}

/** The remark transform makes this of a list item whose whole text is one `<When>`. `when` is JSON. */
export function WhenItem({ when, ...props }: { when: string; children?: ReactNode }): ReactNode {
  return <Conditional condition={JSON.parse(when) as Condition} as="li" {...props} />;
}
