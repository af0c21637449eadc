import StockDesktop from '@lockstep-stock/DocItem/TOC/Desktop';
import type { ReactNode } from 'react';
import { RouteProgress } from '../../../../progress/RouteProgress.tsx';
import { route } from '../../../../progress/steps.ts';

export * from '@lockstep-stock/DocItem/TOC/Desktop';

/** The progress stays in view with the table of contents. It comes last, so that its arrival moves nothing. */
export default function Desktop(): ReactNode {
  if (route.use().steps.length === 0) return <StockDesktop />;
  return (
    <div className="lockstep-contents">
      <StockDesktop />
      <RouteProgress />
    </div>
  );
}
