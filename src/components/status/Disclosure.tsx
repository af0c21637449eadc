import { useState, type ReactNode } from 'react';

interface Props {
  className: string;
  summary: ReactNode;
  /** Until the reader opens or closes it. */
  opensItself?: boolean;
  children(isOpen: boolean): ReactNode;
}

/** A `<details>` whose content knows whether it is shown. */
export function Disclosure({ className, summary, opensItself = false, children }: Props): ReactNode {
  const [chosen, setChosen] = useState<boolean>();
  const isOpen = chosen ?? opensItself;
  // The reader may also have opened it before the script came.
  const follow = (details: HTMLDetailsElement | null): void => {
    if (details && details.open !== isOpen) setChosen(details.open);
  };
  return (
    <details className={className} open={isOpen} ref={follow} onToggle={({ currentTarget }) => follow(currentTarget)}>
      <summary>{summary}</summary>
      {children(isOpen)}
    </details>
  );
}
