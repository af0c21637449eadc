import type { Nodes, Root } from 'mdast';
import { areExclusive, both, cellCondition, parseCondition } from '../template/choices.ts';
import type { Condition, Declaration } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import { suggest } from '../template/nearest.ts';
import { ADMONITIONS, fenceOption } from '../template/vocabulary.ts';
import { codeProblems } from './code-problems.ts';
import { checklistItemId, componentUse } from './component-use.ts';
import { nameProblems, useProblems } from './directive-problems.ts';

interface Claim {
  id: string;
  when: Condition;
}

/**
 * Throws one error that lists, with file and line, every name on a page that Lockstep does not know.
 * `otherNames` are the directives and tags that something else handles.
 */
export function assertWellAuthored(
  tree: Root,
  file: string,
  declaration: Declaration,
  otherNames: readonly string[] = ADMONITIONS,
): void {
  const problems = codeProblems(tree, declaration);
  const claims: Record<'cell' | 'checklist' | 'item', Claim[]> = { cell: [], checklist: [], item: [] };
  // Two things that no reader sees together may share an id.
  const claim = (kind: keyof typeof claims, id: string | undefined, when: Condition): string[] => {
    if (id === undefined) return [];
    const isRepeat = claims[kind].some((other) => other.id === id && !areExclusive(other.when, when));
    claims[kind].push({ id, when });
    return isRepeat ? [`An earlier ${kind} already has the id "${id}".`] : [];
  };

  function walk(node: Nodes, outer: Condition): void {
    const use = componentUse(node);
    const when = use?.spec.name === 'when' ? both(outer, parseCondition(use.attributes)) : outer;
    const messages = use ? useProblems(node, use, declaration) : nameProblems(node, otherNames);
    if (use?.spec.name === 'checklist') {
      messages.push(...claim('checklist', use.attributes.id, when));
      claims.item = [];
    }
    if (node.type === 'listItem') messages.push(...claim('item', checklistItemId(node), when));
    if (node.type === 'code') {
      const inLanguage = both(when, cellCondition(declaration, node.lang ?? ''));
      messages.push(...claim('cell', fenceOption(node.meta, 'cell'), inLanguage));
      const [source, cells] = [fenceOption(node.meta, 'output'), claims.cell.map(({ id }) => id)];
      if (source && !cells.includes(source))
        messages.push(`No cell "${source}" comes before. ${suggest(source, cells)}`);
    }
    problems.push(...messages.map((message) => ({ line: node.position?.start.line ?? 1, message })));
    if ('children' in node) for (const child of node.children) walk(child, when);
  }
  walk(tree, {});

  const lines = problems.sort((a, b) => a.line - b.line).map(({ line, message }) => `${file}:${line}: ${message}`);
  if (lines.length > 0) throw new InputError(lines.join('\n'));
}
