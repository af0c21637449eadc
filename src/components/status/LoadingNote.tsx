import type { ReactNode } from 'react';
import { text } from '../text.tsx';
import type { Loading } from './use-files.ts';

export function LoadingNote({ state, retry }: Loading): ReactNode {
  if (state === 'done') return null;
  if (state === 'loading') return text('status.loading');
  return (
    <>
      {text('status.loadFailed')}{' '}
      <button type="button" className="lockstep-link-button" onClick={retry}>
        {text('status.retry')}
      </button>
    </>
  );
}
