import { nearest } from './nearest.ts';

/** What a cell's fence line says about running it. */
export interface CellFlags {
  /** Set-up: it runs, and the page does not show it. */
  hidden?: true;
  /** The page shows it, and it does not run. */
  noRun?: true;
  mustFail?: true;
  /** In seconds. */
  timeout?: number;
}

export const DEFAULT_TIMEOUT_SECONDS = 180;
export const LONGEST_TIMEOUT = 86_400;

const SWITCHES = { hidden: 'hidden', 'no-run': 'noRun', 'must-fail': 'mustFail' } as const;
export const CELL_SWITCHES = Object.keys(SWITCHES);
const NAMES = [...CELL_SWITCHES, 'timeout'];

/** What other tools call the same thing. */
const OTHER_NAMES: Record<string, string[]> = {
  hidden: ['hide', 'setup'],
  'no-run': ['skip', 'ignore', 'notest'],
  'must-fail': ['should-fail', 'should_panic', 'xfail', 'fail', 'fails'],
};

/** `name`, `name=3` or `name="two words"`. Text in quotes or braces of its own, such as `{1,3}`, has no name. */
const WORD = /"[^"]*"|'[^']*'|\{[^}]*\}|([^\s="'{,]+)(?:=("[^"]*"|'[^']*'|\{[^}]*\}|[^\s,]*))?/g;

interface Word {
  name: string;
  value?: string;
}

export function fenceWords(meta: string | null | undefined): Word[] {
  return Array.from((meta ?? '').matchAll(WORD)).flatMap(([, name, value]) =>
    name ? { name, value: value?.replace(/^(["'])(.*)\1$/, '$2') } : [],
  );
}

export function parseSeconds(text: string): number | undefined {
  const seconds = Number(text);
  return seconds > 0 && seconds <= LONGEST_TIMEOUT ? seconds : undefined;
}

export function cellFlags(meta: string | null | undefined): CellFlags {
  const flags: CellFlags = {};
  for (const { name, value } of fenceWords(meta)) {
    if (name === 'timeout') flags.timeout = parseSeconds(value ?? '');
    else if (CELL_SWITCHES.includes(name)) flags[SWITCHES[name as keyof typeof SWITCHES]] = true;
  }
  return flags;
}

/** What is wrong with the flags of a block on a page that has cells. Words meant for other tools are left alone. */
export function cellFlagProblems(meta: string | null | undefined): string[] {
  const words = fenceWords(meta);
  if (!words.some(({ name }) => name === 'cell')) return words.flatMap(problemOutsideCell);
  const { hidden, noRun, mustFail } = cellFlags(meta);
  const contradicts = noRun && (hidden ?? mustFail);
  return [
    ...words.flatMap(problemInCell),
    ...(contradicts ? [`A cell cannot be both no-run and ${hidden ? 'hidden' : 'must-fail'}.`] : []),
  ];
}

const isId = (value = ''): boolean => /^[\w-]+$/.test(value);
const needsId = (name: string): string =>
  `"${name}" needs an id of ASCII letters, digits and hyphens, as in ${name}=first-step.`;

function problemInCell({ name, value }: Word): string[] {
  if (name === 'cell') return isId(value) ? [] : [needsId(name)];
  if (name === 'output') return ['A block is a cell or its output, not both.'];
  if (name === 'timeout') {
    const advice = `"timeout" needs a number of seconds above 0 and up to ${LONGEST_TIMEOUT}, as in timeout=30.`;
    return parseSeconds(value ?? '') ? [] : [advice];
  }
  if (CELL_SWITCHES.includes(name)) return value === undefined ? [] : [`Write "${name}" alone, with no value.`];
  const meant = nearest(name, NAMES) ?? NAMES.find((flag) => OTHER_NAMES[flag]?.includes(name));
  return meant ? [`A cell has no flag "${name}". Did you mean "${meant}"?`] : [];
}

function problemOutsideCell({ name, value }: Word): string[] {
  if (name === 'output') return isId(value) ? [] : [needsId(name)];
  // A block that is no cell is not run anyway.
  if (NAMES.includes(name) && name !== 'no-run') return [`"${name}" is a flag of cells. Add cell=ID to this block.`];
  const meant = value === undefined ? undefined : nearest(name, ['cell', 'output']);
  return meant ? [`A block has no option "${name}". Did you mean "${meant}"?`] : [];
}
