import { groupBy } from '../../read/group-by.ts';
import type { CheckResult, Finding } from '../../types.ts';
import type { ReportContext } from '../context.ts';
import { failsCheck } from '../outcome.ts';
import { headline, sinceNote } from '../overview-wording.ts';
import { findingsOn, isRoutine, toOverview, type LocaleOverview } from '../overview.ts';
import { caveats, nextCommands, verdict } from '../summary.ts';
import { count } from '../wording.ts';
import { checklist, pageTask } from './checklist.ts';
import { code, prose } from './inert.ts';
import { localeTable } from './locale-table.ts';
import { shareRoom } from './share-room.ts';

/** GitHub takes 65,536 characters in a comment. The rest is left for what a workflow adds. */
export const MAX_BYTES = 60_000;
const MAX_LOCALES = 50;
/** The checklists share this many pages, but each may have a few. */
const PAGES_IN_ALL = 50;
const FEW_PAGES = 3;
const FEW_ENTRIES = 10;
const MAX_COMMAND = 1000;
const LEGEND = 'Lines after `-` are the original; lines after `+` are the translation.';

type Context = Pick<ReportContext, 'selection' | 'addressOf'>;

function otherLocales(locales: LocaleOverview[]): string {
  const clean = locales.filter(({ pages }) => pages.length === 0).length;
  const cut = locales.length - clean - MAX_LOCALES;
  return [
    cut > 0 && `Not listed: ${count(cut, 'more locale')} with findings.`,
    clean > 0 && `Nothing was found in ${count(clean, 'other locale')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function routineNote(routine: Finding[]): string {
  const rules = groupBy(routine, ({ rule }) => rule).map((same) => `${same.length} ${code(same[0].rule)}`);
  return rules.length > 0
    ? `Not in the checklists, as translated text and titles are usually meant: ${rules.join(', ')}.`
    : '';
}

function nextSteps(result: CheckResult, selection: string[], hasMore: boolean): string {
  const commands = nextCommands(result, selection).filter(([command]) => command.length <= MAX_COMMAND);
  const steps = [
    ...commands.map(([command, effect]) => `- ${code(command)} ${prose(effect)}.`),
    ...(hasMore ? ['- `--format html` gives every finding, with its diff.'] : []),
  ];
  return steps.length > 0 ? `**Next**\n\n${steps.join('\n')}` : '';
}

const joinParts = (parts: string[]): string => `${parts.filter(Boolean).join('\n\n')}\n`;

/** A summary for a pull request, in GitHub's Markdown. */
export function formatMarkdown(result: CheckResult, { selection, addressOf }: Context, strict = false): string {
  const { summary, findings } = result;
  const title = `${failsCheck(result, strict) ? '❌' : '✅'} ${headline(result, strict)}`;
  const outcome = `${verdict(summary)} ${prose(sinceNote(summary) ?? '')}`.trimEnd();
  const notes = caveats(result).map((caveat) => `> **Note:** ${prose(caveat)}`);
  if (findings.length === 0) return joinParts([`**${title}.** ${outcome}`, ...notes]);

  const { locales, kinds } = toOverview(result);
  const worstOf = (all: LocaleOverview[]): LocaleOverview[] =>
    all.filter(({ pages }) => pages.length > 0).slice(0, MAX_LOCALES);
  const opening = [`### ${title}`, outcome, ...notes, localeTable(worstOf(locales), kinds), otherLocales(locales)];

  const isQuiet = (finding: Finding): boolean => !strict && isRoutine(finding);
  const toMend = toOverview({ ...result, findings: findings.filter((finding) => !isQuiet(finding)) });
  const listed = worstOf(toMend.locales);
  const inFull = toMend.pages.flatMap(({ entries }) => entries).length <= FEW_ENTRIES;
  const quiet = findings.filter(isQuiet);
  const hasDiffs = inFull && toMend.pages.flatMap(findingsOn).some(({ expected, actual }) => expected ?? actual);
  const closing = [
    hasDiffs ? LEGEND : '',
    routineNote(quiet),
    nextSteps(result, selection, !inFull || quiet.length > 0),
  ];

  const write = (tasks: string[][]): string => {
    const isOpen = inFull || listed.length === 1;
    const checklists = listed.map((locale, index) => checklist(locale, tasks[index] ?? [], isOpen));
    return joinParts([...opening, ...checklists, ...closing]);
  };
  const pagesEach = inFull ? FEW_ENTRIES : Math.max(FEW_PAGES, Math.floor(PAGES_IN_ALL / listed.length));
  const tasks = listed.map(({ pages }) =>
    pages.slice(0, pagesEach).map((page) => pageTask(page, { addressOf, inFull })),
  );
  // A checklist with no tasks has the longest note on what it leaves out, and lacks only the blank line before them.
  return write(shareRoom(tasks, MAX_BYTES - Buffer.byteLength(write([])) - listed.length));
}
