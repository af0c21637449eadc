import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import { setTick, useReader } from '../state/reader.ts';

/** The tick of one step. Every such box on the page counts towards the route's progress. */
export function StepBox({ list, id, describedBy }: { list: string; id: string; describedBy?: string }): ReactNode {
  return (
    <input
      type="checkbox"
      className="lockstep-step"
      checked={useReader().ticks[list]?.includes(id) ?? false}
      disabled={!useIsBrowser()}
      aria-describedby={describedBy}
      onChange={({ target }) => setTick(list, id, target.checked)}
    />
  );
}
