import StockDesktop from '@theme-init/DocItem/TOC/Desktop';
import type { ReactNode } from 'react';
import { RouteProgress } from '../../../../progress/RouteProgress.tsx';

/** The progress stays in view with the table of contents. It comes last, so a page without steps keeps no gap for it. */
export default function Desktop(): ReactNode {
  return (
    <div className="lockstep-contents">
      <StockDesktop />
      <RouteProgress />
    </div>
  );
}
