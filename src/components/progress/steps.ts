import useIsBrowser from '@docusaurus/useIsBrowser';
import { useEffect } from 'react';
import { useReader } from '../state/reader.ts';
import { createStore } from '../state/store.ts';

export interface Step {
  box: HTMLInputElement;
  isDone: boolean;
  /** The headings above the step, from the page's title down to the nearest. */
  headings: HTMLElement[];
}

/** The steps of the reader's route, in order. There are none until the page has hydrated. */
export const route = createStore<{ steps: Step[] }>({ steps: [] });

function stepsOnPage(): Step[] {
  const steps: Step[] = [];
  let headings: HTMLElement[] = [];
  document.querySelectorAll<HTMLElement>('.theme-doc-markdown :is(h1, h2, h3, .lockstep-step)').forEach((element) => {
    if (element instanceof HTMLInputElement) steps.push({ box: element, isDone: element.checked, headings });
    else headings = [...headings.filter(({ tagName }) => tagName < element.tagName), element];
  });
  return steps;
}

/** Reads the steps from the page, which by then holds only those of the reader's route, partials included. */
export function useStepTracking(): void {
  const { choices, ticks } = useReader();
  const isBrowser = useIsBrowser();
  useEffect(() => {
    if (isBrowser) route.set({ steps: stepsOnPage() });
  }, [choices, ticks, isBrowser]);
  useEffect(() => () => route.set({ steps: [] }), []);
}
