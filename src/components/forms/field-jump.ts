import { useHistory } from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { createStore } from '../state/store.ts';
import { versionAt } from '../versions.ts';

/** The field that the reader last jumped to, and from where. */
export const jump = createStore<{ name?: string; origin?: HTMLElement }>({});

export function fieldAnchor(name: string): string {
  return `field-${name}`;
}

export function focusInView(element: HTMLElement): void {
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: 'center' });
}

/** Leads to a placeholder's field: on this page, or else on the first page that has it. */
export function useJumpToField(): (name: string, origin: HTMLElement) => void {
  const history = useHistory();
  const { baseUrl } = useDocusaurusContext().siteConfig;
  return (name, origin) => {
    const input = document.querySelector<HTMLElement>(`.lockstep-field input[name="${name}"]`);
    const { fields } = versionAt(history.location.pathname);
    const route = Object.keys(fields).find((route) => fields[route]?.includes(name));
    jump.set({ name, origin: input ? origin : undefined });
    if (input) focusInView(input);
    else if (route !== undefined) history.push(`${baseUrl}${route}#${fieldAnchor(name)}`);
  };
}
