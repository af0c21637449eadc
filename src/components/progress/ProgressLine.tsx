import type { ReactNode } from 'react';
import { route } from './steps.ts';

/** A narrow window has no room beside the text, so a line under the navigation bar keeps the progress in view. */
export function ProgressLine(): ReactNode {
  const { steps } = route.use();
  const done = steps.filter(({ isDone }) => isDone).length;
  return (
    done > 0 && <progress className="lockstep-bar lockstep-progress-line" max={steps.length} value={done} aria-hidden />
  );
}
