import type { Code, Nodes, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { cellFlagProblems } from '../template/cell-flags.ts';
import { areExclusive, both, cellCondition, parseCondition } from '../template/choices.ts';
import type { Condition, Declaration } from '../template/declaration.ts';
import { suggest } from '../template/nearest.ts';
import { fenceOption } from '../template/vocabulary.ts';
import type { Problem } from './code-problems.ts';
import { checklistItemId, componentUse } from './component-use.ts';

interface Claim {
  id: string;
  when: Condition;
}

const importsPartial = ({ children }: Root): boolean =>
  children.some((node) => node.type === 'mdxjsEsm' && /\.mdx?['"]/i.test(node.value));

function hasCells(tree: Root): boolean {
  let found = false;
  visit(tree, 'code', ({ meta }) => void (found ||= fenceOption(meta, 'cell') !== undefined));
  return found;
}

/** What is wrong with the ids of cells and checklists, and with the flags of cells. */
export function stepProblems(tree: Root, declaration: Declaration, isPartial: boolean): Problem[] {
  const problems: Problem[] = [];
  const claims: Record<'cell' | 'checklist' | 'item', Claim[]> = { cell: [], checklist: [], item: [] };
  // Two things that no reader sees together may share an id.
  const claim = (kind: keyof typeof claims, id: string | undefined, when: Condition): string[] => {
    if (id === undefined) return [];
    const isRepeat = claims[kind].some((other) => other.id === id && !areExclusive(other.when, when));
    claims[kind].push({ id, when });
    return isRepeat ? [`An earlier ${kind} already has the id "${id}".`] : [];
  };
  const mayHaveCellsElsewhere = isPartial || importsPartial(tree);
  const checksFlags = hasCells(tree);

  function blockProblems({ lang, meta }: Code, when: Condition): string[] {
    const repeats = claim('cell', fenceOption(meta, 'cell'), both(when, cellCondition(declaration, lang ?? '')));
    const [source, cells] = [fenceOption(meta, 'output'), claims.cell.map(({ id }) => id)];
    const lacksCell = source !== undefined && !cells.includes(source) && !mayHaveCellsElsewhere;
    return [
      ...repeats,
      ...(lacksCell ? [`No cell "${source}" comes before. ${suggest(source, cells)}`] : []),
      ...(checksFlags ? cellFlagProblems(meta) : []),
    ];
  }

  function walk(node: Nodes, outer: Condition): void {
    const use = componentUse(node);
    const when = use?.spec.name === 'when' ? both(outer, parseCondition(use.attributes)) : outer;
    const messages: string[] = [];
    if (use?.spec.name === 'checklist') {
      messages.push(...claim('checklist', use.attributes.id, when));
      claims.item = [];
    }
    if (node.type === 'listItem') messages.push(...claim('item', checklistItemId(node), when));
    if (node.type === 'code') messages.push(...blockProblems(node, when));
    problems.push(...messages.map((message) => ({ line: node.position?.start.line ?? 1, message })));
    if ('children' in node) for (const child of node.children) walk(child, when);
  }
  walk(tree, {});
  return problems;
}
