import StockContent from '@lockstep-stock/DocItem/Content';
import type { Props } from '@theme/DocItem/Content';
import type { ReactNode } from 'react';
import { ProgressLine } from '../../../progress/ProgressLine.tsx';
import { useStepTracking } from '../../../progress/steps.ts';
import { RouteNotices } from '../../../route/RouteNotices.tsx';
import { usePresetLink } from '../../../route/use-preset-link.ts';
import { StaleNotice } from '../../../status/StaleNotice.tsx';

export * from '@lockstep-stock/DocItem/Content';

/** The text above the first subheading has no heading of its own to carry a notice. */
export default function Content(props: Props): ReactNode {
  usePresetLink();
  useStepTracking();
  return (
    <>
      <StaleNotice anchor="" />
      <RouteNotices />
      <ProgressLine />
      <StockContent {...props} />
    </>
  );
}
