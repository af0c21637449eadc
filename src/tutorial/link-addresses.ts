import type { Definition, Link, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';

/** `](<api-url>/health` or `[id]: <api-url>/health`. Markdown ends an address that opens with "<" at the first ">". */
const OPENS_ADDRESS = /(?<=\]\(|^[ >]*\[[^\]\n^]+\]: *)<([a-z][a-z0-9-]*)>(?=[^\s)])/gm;
/** Unicode keeps these two for a program's own use, so no page has them. */
const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];

const restore = (text: string): string => text.replaceAll(OPEN, '<').replaceAll(CLOSE, '>');

/** Parses a page in which an address may open with a placeholder. Positions stay those of `text`. */
export function parseWithAddresses(
  text: string,
  parse: (text: string) => Root,
  isPlaceholder: (name: string) => boolean = () => true,
): Root {
  const masked = text.replace(OPENS_ADDRESS, (all, name: string) => (isPlaceholder(name) ? OPEN + name + CLOSE : all));
  const tree = parse(masked);
  if (masked !== text) restoreAll(tree);
  visit(tree, ['link', 'definition'], (node) => {
    const { url, position } = node as Link | Definition;
    const source = text.slice(position?.start.offset, position?.end.offset);
    const isWhollyBracketed = source.includes(`](<${url}>`) || source.replace(/\]:\s+/, ']:').includes(`]:<${url}>`);
    if (isWhollyBracketed) Object.assign((node.data ??= {}), { address: `<${url}>` });
  });
  return tree;
}

/** The address as its author wrote it: for `[Open](<api-url>)`, with the brackets that Markdown drops. */
export function writtenAddress({ url, data }: Link | Definition): string {
  const { address } = (data ?? {}) as { address?: string };
  return address !== undefined && /^<[a-z][a-z0-9-]*>$/.test(address) ? address : url;
}

/** By id, what a file's `[text][id]` refer to. The first of two counts. */
export function definitionsIn(tree: Root): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  visit(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, { ...node });
  });
  return definitions;
}

/** `[text][id]` as `[text](address)`, and an image likewise. Any other node stays as it is. */
export function withoutReference(node: RootContent, definitions: Map<string, Definition>): RootContent {
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return node;
  const target = definitions.get(node.identifier);
  if (!target) return node;
  const { url, title, data } = target;
  return node.type === 'linkReference'
    ? { type: 'link', url, title, data, children: node.children }
    : { type: 'image', url, title, alt: node.alt };
}

/** The same text may stand in code, in an attribute or in an expression. */
function restoreAll(node: object): void {
  for (const [key, value] of Object.entries(node) as [string, unknown][]) {
    if (typeof value === 'string') Object.assign(node, { [key]: restore(value) });
    else if (typeof value === 'object' && value !== null) restoreAll(value);
  }
}
