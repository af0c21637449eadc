import StockContent from '@lockstep-stock/CodeBlock/Content';
import type { Props } from '@theme/CodeBlock/Content';
import { useContext, type ReactNode } from 'react';
import { MarkedCode } from '../../../code/MarkedCode.tsx';
import { ValueRanges } from '../../../code/value-ranges.ts';

export * from '@lockstep-stock/CodeBlock/Content';

export default function Content(props: Props): ReactNode {
  const ranges = useContext(ValueRanges);
  return ranges.length > 0 ? <MarkedCode ranges={ranges} /> : <StockContent {...props} />;
}
