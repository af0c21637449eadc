import { groupBy } from '../../read/group-by.ts';
import { lineAddress, type ReportContext } from '../context.ts';
import { excerpt } from '../excerpt.ts';
import { escapeHtml } from '../html/markup.ts';
import { clip, clipStart, HARM_WORDING, tallyInWords } from '../overview-wording.ts';
import type { Entry, LocaleOverview, PageOverview } from '../overview.ts';
import { printable } from '../printable.ts';
import { count, sinceWhen } from '../wording.ts';
import { code, codeBlock, link, prose } from './inert.ts';

export const MAX_LOCALE_NAME = 40;
const MAX_PATH = 200;
const MAX_MESSAGES = 2;
const MAX_PLACES = 3;

export interface ChecklistStyle extends Pick<ReportContext, 'addressOf'> {
  /** There is so little to mend that each entry is given with its lines and advice. */
  inFull: boolean;
}

/** One item for entries that have the same message. */
function subItem(entries: [Entry, ...Entry[]], address: string | undefined): string {
  const [{ kind, findings }] = entries;
  const [{ message, outdatedSince, harm }] = findings;
  const lines = [...new Set(entries.flatMap((entry) => entry.findings.map(({ line }) => line)))];
  const places = lines.slice(0, MAX_PLACES).map((line) => link(`${line}`, lineAddress(address, line)));
  const more = lines.length > MAX_PLACES ? ` and ${lines.length - MAX_PLACES} more` : '';
  const age = outdatedSince && entries.length === 1 ? ` since ${prose(sinceWhen(outdatedSince))}` : '';
  const label = kind === 'damaged' ? `**${(harm && HARM_WORDING[harm]) ?? kind}**` : kind + age;
  return `  - Line${lines.length > 1 ? 's' : ''} ${places.join(', ')}${more}, ${label}: ${prose(message)}`;
}

function fullEntry(entry: Entry, address: string | undefined): string[] {
  const [first] = entry.findings;
  const notes = [first.reason ?? [], first.advice].flat().map(prose);
  const lines = excerpt(first);
  const diff = lines.length > 0 ? codeBlock('diff', lines).map((text) => `    ${text}`) : [];
  return [[subItem([entry], address), ...notes].join(' '), ...diff];
}

/** A page's damage, or else the worst that it has. */
function briefEntries(entries: Entry[], address: string | undefined): string[] {
  return groupBy(entries, ({ kind, findings }) => `${kind} ${findings[0].message}`)
    .filter(([{ kind }], index) => index === 0 || kind === 'damaged')
    .slice(0, MAX_MESSAGES)
    .map((same) => subItem(same, address));
}

export function pageTask({ file, tally, entries }: PageOverview, { addressOf, inFull }: ChecklistStyle): string {
  const address = addressOf?.(file);
  const details = inFull ? entries.flatMap((entry) => fullEntry(entry, address)) : briefEntries(entries, address);
  return [`- [ ] ${link(code(clipStart(file, MAX_PATH)), address)}: ${tallyInWords(tally)}`, ...details].join('\n');
}

function pagesInWords(pages: PageOverview[]): string {
  const damaged = pages.filter(({ tally }) => tally.damaged > 0).length;
  return count(pages.length, 'page') + (damaged > 0 ? `, ${damaged} with damage` : '');
}

/** `tasks` are those of the locale's first pages. */
export function checklist({ locale, pages }: LocaleOverview, tasks: string[], isOpen: boolean): string {
  const name = `<code>${escapeHtml(clip(printable(locale), MAX_LOCALE_NAME))}</code>`;
  const leftOut = pages.slice(tasks.length);
  return [
    `<details${isOpen ? ' open' : ''}><summary>${name}: ${pagesInWords(pages)}</summary>`,
    tasks.join('\n'),
    leftOut.length > 0 && `Not listed: ${pagesInWords(leftOut)}.`,
    '</details>',
  ]
    .filter(Boolean)
    .join('\n\n');
}
