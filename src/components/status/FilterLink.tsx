import { useHistory } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { MouseEvent, ReactNode } from 'react';
import { LIST_ID, withFilters, type Filters } from './filters.ts';

interface Props {
  filters: Filters;
  label?: string;
  children: ReactNode;
}

/** Leads to the list with these filters. Without JavaScript there are none, and it is no link. */
export function FilterLink({ filters, label, children }: Props): ReactNode {
  const history = useHistory();
  const address = `?${withFilters('', filters)}#${LIST_ID}`;
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.push(address);
    const heading = document.getElementById(LIST_ID);
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }
  if (!useIsBrowser()) return children;
  return (
    <a href={address} aria-label={label} onClick={follow}>
      {children}
    </a>
  );
}
