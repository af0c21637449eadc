import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { ReactNode } from 'react';
import { showLinked, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import { ElsewhereNotice } from './ElsewhereNotice.tsx';
import { Notice } from './Notice.tsx';

/** Says why the page shows something else than the reader may expect. It floats, so that it moves nothing. */
export function RouteNotices(): ReactNode {
  const { declaration, linked, mended } = useReader();
  const { hash, key } = useLocation();
  const heading = useDoc().toc.find(({ id }) => hash === `#${id}` || hash === `#${encodeURIComponent(id)}`);
  const isBrowser = useIsBrowser();
  if (declaration.choices.length === 0) return null;
  return (
    <div className="lockstep-notices" aria-live="polite">
      {linked?.hidesOwnChoices && (
        <Notice action={{ label: text('preset.backToOwn'), run: () => showLinked(undefined) }}>
          {text('preset.linked', { route: linked.preset.label })}
        </Notice>
      )}
      {mended && <Notice>{text('choice.mended', { reason: mended.message })}</Notice>}
      {isBrowser && heading && <ElsewhereNotice key={`${key}${hash}`} heading={heading} />}
    </div>
  );
}
