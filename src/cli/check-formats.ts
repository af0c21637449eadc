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
  markdown: async (result, context, { strict }) =>
    (await import('../check/report/markdown/markdown.ts')).formatMarkdown(result, context, strict),
  html: async (result, context, { strict }) =>
    (await import('../check/report/html/html.ts')).formatHtml(result, context, strict),
} satisfies Record<string, Formatter>;

/** A path from the repository's root, which in CI is the workspace or else the working directory. */
function pathInRepository(path: string): string | undefined {
  const inside = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(path));
  const steps = inside.split(sep);
  return steps[0] === '..' || isAbsolute(inside) ? undefined : steps.join('/');
}

/** The site's path from there. */
export const pathFromRepository = (dir: string): string => pathInRepository(dir) ?? '';

/** In GitHub Actions, the address of a site's file at the commit that is being checked. */
export function addressOnGithub(dir: string, file: string): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = process.env;
  if (!server || !repository || !commit) return undefined;
  const path = pathInRepository(resolve(dir, file));
  return path && `${server}/${`${repository}/blob/${commit}/${path}`.split('/').map(encodeURIComponent).join('/')}`;
}
