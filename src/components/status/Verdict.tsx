import type { ReactNode } from 'react';

export function Verdict({ isGood, children }: { isGood?: boolean; children: ReactNode }): ReactNode {
  return (
    <p className="lockstep-status__verdict" data-complete={isGood || undefined}>
      {children}
    </p>
  );
}
