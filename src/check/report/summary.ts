import { shellWord } from '../records/commands.ts';
import { CAUSES, type CheckResult, type Summary } from '../types.ts';
import { count, HISTORY_ADVICE } from './wording.ts';

export function verdict({
  errors,
  warnings,
  pages,
  causes,
  fixed,
  waived,
  baselined,
  failOn,
  failing,
}: Summary): string {
  const kinds = CAUSES.filter((cause) => causes[cause] > 0).map((cause) => `${causes[cause]} ${cause}`);
  const found =
    errors + warnings === 0
      ? 'No problems'
      : `${count(errors, 'error')}${errors > 0 ? ` (${kinds.join(', ')})` : ''} and ${count(warnings, 'warning')}`;
  return [
    `${found} in ${count(pages, 'translated page')}.`,
    failing < errors && `Only ${failOn.join(' and ')} errors fail the check.`,
    fixed > 0 && `Fixed ${fixed}.`,
    baselined > 0 && `${baselined} in the baseline.`,
    waived > 0 && `${waived} waived.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the run could not tell or did not count, and how to change that. */
export function caveats({ summary, findings }: CheckResult): string[] {
  const newer = findings.filter(({ newerThanBaseline }) => newerThanBaseline).length;
  return [
    ...summary.historyGaps.map(
      (gap) => `Without history, outdated code cannot be told from damage. ${HISTORY_ADVICE[gap]}`,
    ),
    ...(newer > 0
      ? [
          `${count(newer, 'finding')} come from rules that are newer than the baseline, and fail nothing until it is updated.`,
        ]
      : []),
  ];
}

/** The commands that take a user further. `selection` is how they named the site. */
export function nextCommands({ summary }: CheckResult, selection: string[]): [command: string, effect: string][] {
  const { fixable, causes, failOn, locales, since } = summary;
  const narrowed = since ? ['--since', shellWord(since.ref)] : [];
  const command = (name: string, ...rest: string[]): string =>
    ['lockstep', name, ...selection.map(shellWord), ...rest].join(' ');
  const [mostOutdated = ''] = Object.keys(locales).sort(
    (one, other) => (locales[other]?.causes.outdated ?? 0) - (locales[one]?.causes.outdated ?? 0),
  );
  const locale = selection.includes('--locale') ? [] : ['--locale', shellWord(mostOutdated)];
  const hasOldDrift = causes.outdated + causes.localised > 0 && failOn.length === CAUSES.length;
  const steps: ([string, string] | false)[] = [
    fixable > 0 && [command('check', ...narrowed, '--fix'), `mends ${fixable}; add --dry-run to see the changes first`],
    causes.outdated > 0 && [command('diff', ...locale), 'shows what changed in the original'],
    hasOldDrift && [command('check', ...narrowed, '--fail-on damaged'), 'fails on damage alone'],
  ];
  return steps.filter((step) => step !== false);
}
