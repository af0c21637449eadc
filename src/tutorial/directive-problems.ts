import type { Nodes } from 'mdast';
import { parseCondition, splitNames } from '../template/choices.ts';
import { conditionProblem } from '../template/condition-problem.ts';
import type { Declaration } from '../template/declaration.ts';
import { nearest, suggest } from '../template/nearest.ts';
import { ADMONITIONS, DIRECTIVES } from '../template/vocabulary.ts';
import type { Problem } from './code-problems.ts';
import { isCaughtByAnother, isDisowned, isTag, type ComponentUse } from './component-use.ts';

const TAGS = DIRECTIVES.map(({ tag }) => tag);
const OURS = DIRECTIVES.map(({ name }) => name);
const NAMES = [...OURS, ...ADMONITIONS];

/** What is wrong with a node that is none of our components, but may be meant as one. */
export function nameProblem(node: Nodes): Omit<Problem, 'line'> | undefined {
  if (isDisowned(node) || isCaughtByAnother(node)) return undefined;
  const about = (name: string, message: string): Omit<Problem, 'line'> => {
    const isUnrelated = nearest(name, OURS) === undefined;
    return { message, mayBeSitesOwn: true, isUnrelated };
  };
  if (node.type === 'containerDirective' || node.type === 'leafDirective') {
    const { name } = node;
    if (!ADMONITIONS.includes(name)) return about(name, `There is no directive "${name}". ${suggest(name, NAMES)}`);
    if (node.type === 'leafDirective') return about(name, `Write :::${name} with three colons, and close it with :::.`);
  }
  if (isTag(node)) {
    const tag = node.name ?? '';
    const near = /^[A-Z]/.test(tag) && nearest(tag, TAGS);
    if (near) return about(tag, `There is no component <${tag}>. Did you mean <${near}>?`);
  }
  // "a:b" in prose also arrives as a text directive, but without attributes.
  if (node.type === 'textDirective' && Object.keys(node.attributes ?? {}).length > 0 && NAMES.includes(node.name)) {
    return about(node.name, `"${node.name}" needs more than one colon and a line of its own.`);
  }
  if (node.type === 'paragraph' && node.children[0]?.type === 'text') {
    const [, name] = /^:{2,} ?([a-z][\w-]*)/.exec(node.children[0].value) ?? [];
    const near = name && nearest(name, NAMES);
    const advice = `Write it as ${near}[Label]{key="value"} after the colons.`;
    if (near) return about(near, `This line is not read as a directive. ${advice}`);
  }
  return undefined;
}

/** What is wrong with the way one of our components is used. */
export function useProblems(
  node: Nodes,
  { spec, attributes, computed }: ComponentUse,
  declaration: Declaration,
): string[] {
  if (node.type === 'leafDirective' && spec.kind === 'container') {
    return [`Write :::${spec.name} with three colons, and close it with :::.`];
  }
  if (node.type === 'containerDirective' && spec.kind === 'leaf') return [`Write ::${spec.name} with two colons.`];
  if (computed) return spec.name === 'when' ? ['The attributes of When must be plain text in quotes.'] : [];

  const given = Object.keys(attributes);
  if (spec.name === 'when') {
    if (given.length === 0 || Object.values(attributes).includes('')) return ['"when" needs choice=option.'];
    return [conditionProblem(parseCondition(attributes), declaration) ?? []].flat();
  }
  const unknownAmong = (kind: string, names: string[], known: readonly string[]): string[] =>
    names
      .filter((name) => !known.includes(name))
      .map((name) => `There is no ${kind} "${name}". ${suggest(name, known)}`);
  const namesOf = (declared: { name: string }[]): string[] => declared.map(({ name }) => name);
  return [
    ...unknownAmong(`${spec.name} attribute`, given, spec.attributes),
    ...spec.attributes
      .filter((name) => !attributes[name])
      .map((name) => `"${spec.name}" needs the attribute "${name}".`),
    ...unknownAmong('choice', splitNames(attributes.name ?? ''), namesOf(declaration.choices)),
    ...unknownAmong('placeholder', splitNames(attributes.names ?? ''), namesOf(declaration.placeholders)),
  ];
}
