import type { ReactNode } from 'react';
import { splitAtCode } from '../../check/report/html/browser/shown.js';

/** Wraps the second piece, the fourth and so on. */
export function Alternating({ tag: Tag, pieces }: { tag: 'code' | 'mark'; pieces: string[] }): ReactNode {
  return pieces.map((piece, index) => (index % 2 === 1 ? <Tag key={index}>{piece}</Tag> : piece));
}

/** The checker's words, in which backticks mark code. */
export function Sentence({ children }: { children: string }): ReactNode {
  return <Alternating tag="code" pieces={splitAtCode(children)} />;
}
