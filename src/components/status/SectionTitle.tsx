import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { ReactNode } from 'react';
import type { PageStatus } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';

/** A section's heading in the reader's language, or else in the original's. */
export function SectionTitle({ section }: { section: PageStatus['sections'][number] }): ReactNode {
  const { currentLocale, defaultLocale } = useDocusaurusContext().i18n;
  if (!section.anchor) return text('status.introduction');
  return section.locales[currentLocale]?.title || <span lang={defaultLocale}>{section.title}</span>;
}
