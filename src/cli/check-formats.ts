import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { ReportContext } from '../check/report/context.ts';
import type { TerminalOptions } from '../check/report/terminal/terminal.ts';
import type { CheckResult } from '../check/types.ts';

type Formatter = (result: CheckResult, context: ReportContext, options: TerminalOptions) => Promise<string>;

const asJson = async (value: unknown): Promise<string> =>
  (await import('../check/report/printable.ts')).printableJson(value);

/** Each is loaded only when it is asked for. */
export const FORMATS = {
  pretty: async (result, { selection }, options) =>
    (await import('../check/report/terminal/terminal.ts')).formatTerminal(result, { ...options, selection }),
  json: asJson,
  sarif: async (result, context) => asJson((await import('../check/report/sarif.ts')).toSarif(result, context)),
  github: async (result, { base }) => (await import('../check/report/github.ts')).formatGithub(result, base),
} satisfies Record<string, Formatter>;

/** The site's path from the repository's root, which in CI is the workspace or else the working directory. */
export function pathFromRepository(dir: string): string {
  const path = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(dir));
  return path.startsWith('..') || isAbsolute(path) ? '' : path.split(sep).join('/');
}
