import StockHeading from '@lockstep-stock/MDXComponents/Heading';
import type { Props } from '@theme/MDXComponents/Heading';
import type { ReactNode } from 'react';
import { StaleNotice } from '../../status/StaleNotice.tsx';

export * from '@lockstep-stock/MDXComponents/Heading';

export default function Heading(props: Props): ReactNode {
  return (
    <>
      <StockHeading {...props} />
      {props.id && <StaleNotice anchor={props.id} />}
    </>
  );
}
