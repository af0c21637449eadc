import type { ReactNode } from 'react';

/** The checker's words, in which backticks mark code. */
export function Sentence({ children }: { children: string }): ReactNode {
  return children.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
