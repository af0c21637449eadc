import type { ReactNode } from 'react';

export function Command({ children }: { children: string }): ReactNode {
  return (
    <code className="lockstep-command" dir="ltr">
      {children}
    </code>
  );
}
