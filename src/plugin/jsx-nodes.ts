import type { Expression, Property } from 'estree';
import type { RootContent } from 'mdast';
import type { MdxJsxAttribute, MdxJsxFlowElement } from 'mdast-util-mdx';

export function attribute(name: string, value: MdxJsxAttribute['value']): MdxJsxAttribute {
  return { type: 'mdxJsxAttribute', name, value };
}

/** The name under which no component of the site can hide one of ours. */
export const ownTag = (name: string): string => `Lockstep${name}`;

/** One of our components, or with a lower-case name an HTML element. */
export function element(name: string, attributes: Record<string, string>, children: RootContent[]): MdxJsxFlowElement {
  return {
    type: 'mdxJsxFlowElement',
    name: /^[A-Z]/.test(name) ? ownTag(name) : name,
    attributes: Object.entries(attributes).map(([key, value]) => attribute(key, value)),
    children: children as MdxJsxFlowElement['children'],
  };
}

/** Lists, records and text. */
type Data = string | Data[] | { [key: string]: Data | undefined };

function literal(data: Data): Expression {
  if (typeof data === 'string') return { type: 'Literal', value: data };
  if (Array.isArray(data)) return { type: 'ArrayExpression', elements: data.map(literal) };
  const properties = Object.entries(data).flatMap(([key, value]) => (value === undefined ? [] : property(key, value)));
  return { type: 'ObjectExpression', properties };
}

export function property(key: string, value: Data): Property {
  const plain = { kind: 'init', method: false, shorthand: false, computed: false } as const;
  return { type: 'Property', key: literal(key), value: literal(value), ...plain };
}

function expressionValue(expression: Expression): MdxJsxAttribute['value'] {
  return {
    type: 'mdxJsxAttributeValueExpression',
    value: '',
    data: { estree: { type: 'Program', sourceType: 'module', body: [{ type: 'ExpressionStatement', expression }] } },
  };
}

export function jsonValue(data: Data): MdxJsxAttribute['value'] {
  return expressionValue(literal(data));
}

/** The expression `() => import(data)`. The bundler gives the data a chunk of its own, with no file to keep in step. */
export function lazyJson(data: unknown): MdxJsxAttribute['value'] {
  const address = `data:application/json;base64,${Buffer.from(JSON.stringify(data)).toString('base64')}`;
  const body = { type: 'ImportExpression', source: literal(address) } as const;
  return expressionValue({ type: 'ArrowFunctionExpression', params: [], expression: true, body });
}
