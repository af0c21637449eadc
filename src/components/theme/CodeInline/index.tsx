import StockCodeInline from '@lockstep-stock/CodeInline';
import type { Props } from '@theme/CodeInline';
import type { ReactNode } from 'react';
import { markTokens } from '../../../template/mark-tokens.ts';
import { renderCode } from '../../../template/render.ts';
import { useCodeDeclaration } from '../../code/placeholder-scope.tsx';
import { useShownValues } from '../../code/shown-values.ts';
import { ValueMark } from '../../code/ValueMark.tsx';

export default function CodeInline(props: Props): ReactNode {
  const values = useShownValues();
  const declaration = useCodeDeclaration();
  const code = typeof props.children === 'string' ? props.children : '';
  const { text, ranges } = renderCode(code, 'text', values, declaration);
  if (ranges.length === 0) return <StockCodeInline {...props} />;
  return (
    <StockCodeInline {...props} className="lockstep-inline">
      {markTokens([{ content: text }], 0, ranges).map(({ content, range }, index) =>
        range ? (
          <ValueMark key={index} range={range}>
            {content}
          </ValueMark>
        ) : (
          content
        ),
      )}
    </StockCodeInline>
  );
}
