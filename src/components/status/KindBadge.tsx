import type { ReactNode } from 'react';
import { text } from '../text.tsx';
import type { RowKind } from './rows.ts';

export const kindName = (kind: RowKind): string => text(`status.kind.${kind}`);

export function KindBadge({ kind, children }: { kind: RowKind | 'fixable'; children: ReactNode }): ReactNode {
  return (
    <span className="lockstep-kind" data-kind={kind}>
      {children}
    </span>
  );
}
