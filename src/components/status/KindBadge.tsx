import type { ReactNode } from 'react';
import { text } from '../text.tsx';
import type { RowKind } from './rows.ts';

type BadgeKind = RowKind | 'fixable';

export const kindName = (kind: BadgeKind): string =>
  text(kind === 'fixable' ? 'status.fixable' : `status.kind.${kind}`);

export function KindBadge({ kind, children = kindName(kind) }: { kind: BadgeKind; children?: ReactNode }): ReactNode {
  return (
    <span className="lockstep-kind" data-kind={kind}>
      {children}
    </span>
  );
}
