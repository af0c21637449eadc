import { groupBy } from '../../read/group-by.ts';
import picocolors from 'picocolors';
import { RULES } from '../../rules/index.ts';
import { CAUSES, type Cause, type CheckResult, type Finding, type Summary } from '../../types.ts';
import { byBlock, byPage, worstFirst } from '../order.ts';
import { sinceNote } from '../overview-wording.ts';
import { printable } from '../printable.ts';
import { caveats, nextCommands, verdict } from '../summary.ts';
import { count, type Colours } from '../wording.ts';
import { blockEntries, type Style } from './entries.ts';
import { formatDryRun, leftByFix } from './fix.ts';
import { pageLines } from './page-lines.ts';
import { warningEntries } from './warnings.ts';

export interface TerminalOptions {
  colour?: boolean;
  verbose?: boolean;
  /** Routine warnings then fail the check, so they are listed. */
  strict?: boolean;
  /** The run has fixed what it could, and says why it left the rest. */
  fix?: boolean;
  /** The arguments that named the site, for the commands that are suggested. */
  selection?: string[];
}

const HEADINGS: [Cause, title: string, meaning: string][] = [
  ['damaged', 'Damaged', 'Neither age nor localisation explains these. The worst come first.'],
  ['unknown', 'Unknown', 'These are outdated or damaged; only history could tell.'],
  ['outdated', 'Outdated', 'These follow an earlier version of the original.'],
  ['localised', 'Localised', 'Names or sample data were changed on purpose.'],
];
/** Up to this many blocks of unknown cause are shown as damage is. */
const FEW_UNKNOWN = 30;
const ROUTINE = new Set(RULES.filter(({ routine }) => routine).map(({ name }) => name));

function errorSections(findings: Finding[], style: Style): string[] {
  return HEADINGS.flatMap(([cause, title, meaning]) => {
    const errors = findings.filter((finding) => finding.cause === cause);
    if (errors.length === 0) return [];
    const inFull =
      style.verbose || cause === 'damaged' || (cause === 'unknown' && byBlock(errors).length <= FEW_UNKNOWN);
    const heading = style.colours.underline(
      `${title}: ${count(errors.length, 'error')} on ${count(byPage(errors).length, 'page')}.`,
    );
    return [`${heading} ${meaning}`, ...(inFull ? blockEntries(errors, style) : pageLines(errors, style))];
  });
}

function warningSection(findings: Finding[], style: Style, strict = false): string[] {
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  if (warnings.length === 0) return [];
  const isQuiet = ({ rule }: Finding): boolean => ROUTINE.has(rule) && !style.verbose && !strict;
  const quiet = groupBy(warnings.filter(isQuiet), ({ rule }) => rule).map((same) => `${same.length} ${same[0].rule}`);
  const note =
    quiet.length > 0 ? ` Not listed, as translated text and titles are usually meant: ${quiet.join(', ')}.` : '';
  return [
    style.colours.underline(`Warnings: ${warnings.length}.`) + note,
    ...warningEntries(
      warnings.filter((warning) => !isQuiet(warning)),
      style,
    ),
  ];
}

function layoutLine({ layout }: Summary): string[] {
  if (!layout) return [];
  const where = layout.canonical ? `: originals in ${layout.canonical}, translations in ${layout.translations}` : '';
  return [printable(`Found the layout of ${layout.name}${where}.`)];
}

function localeTable({ summary, findings }: CheckResult): string {
  const own = findings.filter(({ locale }) => locale === summary.canonicalLocale);
  const causes = CAUSES.filter((cause) => cause !== 'unknown' || summary.causes.unknown > 0);
  const ownCounts = [...causes, undefined].map((cause) => own.filter((finding) => finding.cause === cause).length);
  const rows = [
    [
      'Locale',
      'Pages',
      'Untranslated',
      'Blocks',
      ...causes.map((cause) => HEADINGS.find(([name]) => name === cause)?.[1]),
      'Warnings',
    ],
    [`${summary.canonicalLocale} (original)`, summary.canonicalPages, '', '', ...ownCounts],
    ...Object.entries(summary.locales).map(([locale, row]) => [
      locale,
      row.pages,
      row.untranslated,
      row.blocks,
      ...causes.map((cause) => row.causes[cause]),
      row.warnings,
    ]),
  ].map((row) => row.map((cell) => printable(String(cell))));
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column));
  return [...layoutLine(summary), ...rows.map((row) => row.map(pad).join('  '))].join('\n');
}

function closing(result: CheckResult, { selection = [], verbose }: TerminalOptions, colours: Colours): string {
  const { failing, errors, warnings } = result.summary;
  const paint = failing > 0 ? colours.red : errors + warnings > 0 ? colours.yellow : colours.green;
  const steps = nextCommands(result, selection).map(
    ([command, effect]) => `  ${colours.bold(printable(command))}\n    ${effect}`,
  );
  const hint = !verbose && errors + warnings > 1 ? ' Add --verbose to list each in full.' : '';
  return [
    paint(verdict(result.summary)) + hint,
    ...(result.summary.since ? [printable(sinceNote(result.summary) ?? '')] : []),
    ...caveats(result),
    ...(steps.length > 0 ? ['Next:', ...steps] : []),
  ].join('\n');
}

export function formatTerminal(result: CheckResult, options: TerminalOptions = {}): string {
  const colours = picocolors.createColors(options.colour ?? false);
  if (result.patch !== undefined) return formatDryRun(result, colours);
  const style = { colours, verbose: options.verbose ?? false, advised: new Set<string>() };
  const findings = worstFirst(result.findings);
  const sections = [...errorSections(findings, style), ...warningSection(findings, style, options.strict)];
  const left = options.fix ? leftByFix(findings.filter(({ cause }) => cause === 'outdated')) : [];
  if (left.length > 0 && !options.verbose) sections.push(left.join('\n'));
  const hasExcerpts = sections.some(
    (section) => section.includes('\n') && findings.some(({ expected, actual }) => expected ?? actual),
  );
  const legend = hasExcerpts ? [colours.dim('Lines after - are the original; lines after + are the translation.')] : [];
  return `${[...legend, ...sections, localeTable(result), closing(result, options, colours)].join('\n\n')}\n`;
}
