import Link from '@docusaurus/Link';
import { Fragment, type ReactNode } from 'react';
import { renderLink } from '../../template/render-link.ts';
import { useDeclaration } from '../versions.ts';
import { useShownValues } from './shown-values.ts';
import { ValueMark } from './ValueMark.tsx';

interface Props {
  href: string;
  /** The inline code in the link's text, where a placeholder can be filled in already. */
  codeInText: string;
  children: ReactNode;
}

/** A link whose address has placeholders. Until it can be followed it is text, and then the values that it waits for. */
export function PersonalLink({ href: address, codeInText, children, ...others }: Props): ReactNode {
  const { href, missing } = renderLink(address, useShownValues(), useDeclaration());
  if (href !== undefined) {
    return (
      <Link {...others} href={href} data-personal-link data-noBrokenLinkCheck>
        {children}
      </Link>
    );
  }
  return (
    <span data-personal-link>
      {children}
      {missing
        .filter((name) => !codeInText.includes(`<${name}>`))
        .map((name) => (
          <Fragment key={name}>
            {' '}
            <code className="lockstep-inline">
              <ValueMark range={{ name, start: 0, end: 0, filled: false, secret: false }}>{`<${name}>`}</ValueMark>
            </code>
          </Fragment>
        ))}
    </span>
  );
}
