import StockCodeInline from '@lockstep-stock/CodeInline';
import type { Props } from '@theme/CodeInline';
import type { ReactNode } from 'react';
import { markedText } from '../../code/marked-text.tsx';
import { useCodeDeclaration } from '../../code/placeholder-scope.tsx';
import { useShownValues } from '../../code/shown-values.ts';

export * from '@lockstep-stock/CodeInline';

export default function CodeInline(props: Props): ReactNode {
  const marked = markedText(props.children, useShownValues(), useCodeDeclaration());
  if (!marked) return <StockCodeInline {...props} />;
  return (
    <StockCodeInline {...props} className="lockstep-inline">
      {marked}
    </StockCodeInline>
  );
}
