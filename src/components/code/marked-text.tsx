import type { ReactNode } from 'react';
import type { Declaration, Values } from '../../template/declaration.ts';
import { markTokens } from '../../template/mark-tokens.ts';
import { renderCode } from '../../template/render.ts';
import { ValueMark } from './ValueMark.tsx';

/** Inline code or a block's title, with its values filled in and marked. Nothing, if it has no placeholder. */
export function markedText(template: ReactNode, values: Values, declaration: Declaration): ReactNode[] | undefined {
  if (typeof template !== 'string') return undefined;
  const { text, ranges } = renderCode(template, 'text', values, declaration);
  if (ranges.length === 0) return undefined;
  return markTokens([{ content: text }], 0, ranges).map(({ content, range }, index) =>
    range ? (
      <ValueMark key={index} range={range}>
        {content}
      </ValueMark>
    ) : (
      content
    ),
  );
}
