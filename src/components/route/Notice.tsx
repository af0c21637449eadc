import { useState, type ReactNode } from 'react';
import { text } from '../text.tsx';

interface Props {
  action?: { label: string; run: () => void };
  children: ReactNode;
}

export function Notice({ action, children }: Props): ReactNode {
  const [isClosed, setClosed] = useState(false);
  if (isClosed) return null;
  return (
    <div className="lockstep-notice">
      <p>{children}</p>
      {action && (
        <button type="button" className="lockstep-button lockstep-button--primary" onClick={action.run}>
          {action.label}
        </button>
      )}
      <button type="button" className="lockstep-button" onClick={() => setClosed(true)}>
        {text('notice.close')}
      </button>
    </div>
  );
}
