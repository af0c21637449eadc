import type { Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { codeProblems, type Problem } from './code-problems.ts';
import { componentUse } from './component-use.ts';
import { nameProblem, useProblems } from './directive-problems.ts';
import { isSurelyOurs } from './page-use.ts';
import { stepProblems } from './step-problems.ts';

export interface Circumstances {
  /** Whether the page's placeholders are filled in. Default: true. */
  isFilled?: boolean;
  isPartial?: boolean;
  /** Default: true. On a page with no directive or cell of ours, `output=` and the like are not ours. */
  hasComponents?: boolean;
}

/** Every name on a page that Lockstep does not know, and every use of one that it does that cannot work. */
export function authoringProblems(
  tree: Root,
  declaration: Declaration,
  { isFilled = true, isPartial = false, hasComponents = true }: Circumstances = {},
): Problem[] {
  const problems = [
    ...(isFilled ? codeProblems(tree, declaration) : []),
    ...(hasComponents ? stepProblems(tree, declaration, isPartial) : []),
  ];
  visit(tree, (node) => {
    const line = node.position?.start.line ?? 1;
    problems.push(...problemsOf(node, declaration).map((problem) => ({ ...problem, line, node })));
  });
  return problems.sort((a, b) => a.line - b.line);
}

function problemsOf(node: Nodes, declaration: Declaration): Omit<Problem, 'line'>[] {
  const use = componentUse(node);
  if (!use) return [nameProblem(node) ?? []].flat();
  const mayBeSitesOwn = !isSurelyOurs(node, use, declaration);
  return useProblems(node, use, declaration).map((message) => ({ message, mayBeSitesOwn }));
}

export const listProblems = (file: string, problems: Problem[]): string[] =>
  problems.map(({ line, message }) => `${file}:${line}: ${message}`);

/**
 * Throws one error that lists a page's problems with file and line. Only a build knows which directives and tags are
 * the site's own, so any that may be are passed over.
 */
export function assertWellAuthored(
  tree: Root,
  file: string,
  declaration: Declaration,
  circumstances?: Circumstances,
): void {
  const problems = authoringProblems(tree, declaration, circumstances).filter(
    ({ mayBeSitesOwn, isWarning }) => !mayBeSitesOwn && !isWarning,
  );
  if (problems.length > 0) throw new InputError(listProblems(file, problems).join('\n'));
}
