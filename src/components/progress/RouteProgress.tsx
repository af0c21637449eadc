import type { MouseEvent, ReactNode } from 'react';
import { text, usePlural } from '../text.tsx';
import { route, type Step } from './steps.ts';

function NextStepLink({ step: { box, headings } }: { step: Step }): ReactNode {
  const heading = headings.at(-1);
  // Docusaurus ends a heading with a link whose text is a zero-width space.
  const label = text('progress.next', { section: heading?.textContent.replace('\u200b', '') ?? '' });

  function goToStep(event: MouseEvent): void {
    event.preventDefault();
    box.focus({ preventScroll: true, focusVisible: true } as FocusOptions);
    box.scrollIntoView({ block: 'center' });
  }

  return (
    <a href={`#${heading?.id ?? ''}`} title={label} onClick={goToStep}>
      {label}
    </a>
  );
}

/** Its size is fixed, so that nothing moves when the saved ticks arrive. */
export function RouteProgress(): ReactNode {
  const { steps } = route.use();
  const plural = usePlural();
  const done = steps.filter(({ isDone }) => isDone).length;
  const next = steps.find(({ isDone }) => !isDone);
  return (
    <div className="lockstep-progress lockstep-needs-script">
      {steps.length > 0 && (
        <>
          <progress className="lockstep-bar" max={steps.length} value={done} aria-label={text('progress.label')} />
          <span className="lockstep-progress__count">{plural('checklist.progress', steps.length, { done })}</span>
          <span className="lockstep-progress__next">
            {!next && text('checklist.complete')}
            {next && (done > 0 ? <NextStepLink step={next} /> : text('progress.hint'))}
          </span>
        </>
      )}
    </div>
  );
}
