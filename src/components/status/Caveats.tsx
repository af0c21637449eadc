import type { ReactNode } from 'react';
import { RichText, text } from '../text.tsx';
import { Command } from './Command.tsx';
import { useLocales } from './locales.ts';
import { Sentence } from './Sentence.tsx';

export function NoHistory({ advice }: { advice: string[] }): ReactNode {
  if (advice.length === 0) return null;
  return (
    <p className="lockstep-status__caveat" role="note">
      {text('status.noHistory')}{' '}
      <span lang="en">
        <Sentence>{advice.join(' ')}</Sentence>
      </span>
    </p>
  );
}

export function Untracked({ locales }: { locales: string[] }): ReactNode {
  const { current } = useLocales();
  if (locales.length === 0) return null;
  const example = locales.includes(current) ? current : locales[0];
  const command = <Command>{`lockstep accept --locale ${example}`}</Command>;
  return (
    <p className="lockstep-note">
      <RichText id="status.untracked" slots={{ locales: locales.join(', '), command }} />
    </p>
  );
}
