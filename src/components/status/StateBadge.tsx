import type { ReactNode } from 'react';
import type { SectionState } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';

export function StateBadge({ state }: { state: SectionState }): ReactNode {
  return (
    <span className="lockstep-state" data-state={state}>
      {text(`status.${state}`)}
    </span>
  );
}
