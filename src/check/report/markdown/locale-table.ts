import { clip, KIND_WORDING } from '../overview-wording.ts';
import type { Kind, LocaleOverview } from '../overview.ts';
import { printable } from '../printable.ts';
import { MAX_LOCALE_NAME } from './checklist.ts';
import { codeInCell } from './inert.ts';

export function localeTable(locales: LocaleOverview[], kinds: Kind[]): string {
  const cell = (number: number, kind: Kind): string =>
    kind === 'damaged' && number > 0 ? `**${number}**` : `${number}`;
  const rows = [
    ['Locale', ...kinds.map((kind) => KIND_WORDING[kind].title), 'Pages', 'Untranslated'],
    [':--', ...kinds.map(() => '--:'), '--:', '--:'],
    ...locales.map(({ locale, isOriginal, tally, checked, untranslated }) => [
      codeInCell(clip(printable(locale), MAX_LOCALE_NAME)) + (isOriginal ? ' (original)' : ''),
      ...kinds.map((kind) => cell(tally[kind], kind)),
      checked,
      isOriginal ? '' : untranslated,
    ]),
  ];
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n');
}
