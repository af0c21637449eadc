import type { CheckResult, Harm, Summary } from '../types.ts';
import { failsCheck } from './outcome.ts';
import { KINDS, type Kind, type Tally } from './overview.ts';
import { count } from './wording.ts';

export const KIND_WORDING: Record<Kind, { title: string; meaning: string }> = {
  damaged: { title: 'Damaged', meaning: 'Neither age nor localisation explains it.' },
  unknown: { title: 'Unknown', meaning: 'Outdated or damaged; only history could tell.' },
  outdated: { title: 'Outdated', meaning: 'It follows an earlier version of the original.' },
  localised: { title: 'Localised', meaning: 'Names or sample data were changed on purpose.' },
  warning: { title: 'Warnings', meaning: 'Worth a look, and may be meant.' },
};

/** The harms that put a page ahead of one with more damage. */
export const HARM_WORDING: Partial<Record<Harm, string>> = {
  'breaks-page': 'breaks the page',
  'breaks-code': 'breaks the code',
};

export const headline = (result: CheckResult, strict?: boolean): string =>
  `The translation check ${failsCheck(result, strict) ? 'fails' : 'passes'}`;

/** Such as "2 damaged, 1 warning". */
export const tallyInWords = (tally: Tally): string =>
  KINDS.filter((kind) => tally[kind] > 0)
    .map((kind) => (kind === 'warning' ? count(tally[kind], kind) : `${tally[kind]} ${kind}`))
    .join(', ');

export function sinceNote({ since }: Summary): string | undefined {
  if (!since) return undefined;
  const earlier = since.earlier > 0 ? `, without ${count(since.earlier, 'earlier finding')}` : '';
  return `Only what is new since \`${since.ref}\` is shown${earlier}.`;
}

/** At most `length` characters, and never half of one. */
export const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : text;

/** The same, keeping the end. */
export const clipStart = (text: string, length: number): string =>
  text.length > length ? `…${text.slice(1 - length).replace(/^[\uDC00-\uDFFF]/, '')}` : text;
