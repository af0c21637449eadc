import type { ReactNode } from 'react';

export function Legend({ items }: { items: [badge: ReactNode, meaning: string][] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <dl className="lockstep-legend">
      {items.map(([badge, meaning]) => (
        <div key={meaning}>
          <dt>{badge}</dt>
          <dd className="lockstep-note">{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
