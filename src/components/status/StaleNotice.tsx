import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import { site, useRoute } from '../site.ts';
import { text } from '../text.tsx';
import { usePageUrl } from './page-url.ts';

export function StaleNotice({ anchor }: { anchor: string }): ReactNode {
  const { defaultLocale } = useDocusaurusContext().i18n;
  const pageUrl = usePageUrl();
  const route = useRoute();
  const originalAnchor = site.staleSections[route]?.[anchor];
  if (typeof originalAnchor !== 'string') return null;
  return (
    <p className="lockstep-stale" role="note">
      {text('stale.notice')}{' '}
      <a href={pageUrl(defaultLocale, route, originalAnchor)} hrefLang={defaultLocale}>
        {text('stale.link')}
      </a>
    </p>
  );
}
