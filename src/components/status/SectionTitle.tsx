import type { ReactNode } from 'react';
import type { PageStatus } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import { useLocales } from './locales.ts';

/** A section's heading in the reader's language, or else in the original's. */
export function SectionTitle({ section }: { section: PageStatus['sections'][number] }): ReactNode {
  const { current, original, languageOf } = useLocales();
  if (!section.anchor) return text('status.introduction');
  return section.locales[current]?.title || <span lang={languageOf(original)}>{section.title}</span>;
}
