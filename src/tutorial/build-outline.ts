/// <reference types="remark-math" />
import type { Code, Link, Nodes, Paragraph, PhrasingContent, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { parse as parseYaml } from 'yaml';
import { cellFlags } from '../template/cell-flags.ts';
import { both, parseCondition } from '../template/choices.ts';
import type { Condition } from '../template/declaration.ts';
import type { LinkAddress, Outline, Part, PartContent } from '../template/outline.ts';
import { blockOptsOut } from '../template/scope.ts';
import { fenceOption } from '../template/vocabulary.ts';
import { componentUse, isDirectiveLabel } from './component-use.ts';
import { writtenAddress } from './link-addresses.ts';
import { partialOf } from './partials.ts';
import { tagAsMarkdown } from './tag-markdown.ts';

type Marker = PartContent | { kind: 'open'; condition: Condition } | { kind: 'close' };

// A parser turns NUL into U+FFFD, so no page can hold this delimiter.
const DELIMITER = '\0';
const NAMES_VALUE = /<[a-z][a-z0-9-]*>/;
const addressOf = (link: Link): LinkAddress => ({ address: writtenAddress(link), url: link.url });
const writer = unified().use(remarkGfm, { tablePipeAlign: false }).use(remarkStringify, { bullet: '-' });

/**
 * Writes the page back as plain Markdown, with a numbered marker wherever values or choices have a say, and cuts the
 * text at the markers. The browser then needs no Markdown library to make a notebook.
 */
export function buildOutline(page: Root): Outline {
  const markers: Marker[] = [];
  const mark = (marker: Marker): PhrasingContent => ({
    type: 'html',
    value: `${DELIMITER}${markers.push(marker) - 1}${DELIMITER}`,
  });
  const children = plainMarkdown(page, mark, false).flatMap((node) => ('children' in node ? node.children : []));

  const heading = page.children.find((node) => node.type === 'heading' && node.depth === 1);
  const title = heading ? toString(plainMarkdown(heading, mark, false)).trim() : frontMatterTitle(page);
  if (!heading && title) children.unshift({ type: 'heading', depth: 1, children: [{ type: 'text', value: title }] });
  return { title, parts: cutAtMarkers(writer.stringify({ type: 'root', children }), markers) };
}

function plainMarkdown(node: Nodes, mark: (marker: Marker) => PhrasingContent, inTable: boolean): Nodes[] {
  const inner = (): RootContent[] =>
    'children' in node
      ? (node.children.flatMap((child) =>
          plainMarkdown(child, mark, inTable || node.type === 'table'),
        ) as RootContent[])
      : [];
  const paragraph = (...children: RootContent[]): Paragraph => ({
    type: 'paragraph',
    children: children as PhrasingContent[],
  });
  const label = (): string => writer.stringify({ type: 'root', children: [paragraph(...inner())] }).trim();

  const use = componentUse(node);
  if (use?.spec.name === 'when') {
    const condition = parseCondition(use.attributes);
    const [open, close] = [mark({ kind: 'open', condition }), mark({ kind: 'close' })];
    return node.type === 'mdxJsxTextElement'
      ? [open, ...inner(), close]
      : [paragraph(open), ...inner(), paragraph(close)];
  }
  if (use?.spec.name === 'next-step' && use.attributes.href) {
    return [paragraph({ type: 'link', url: use.attributes.href, children: inner() as PhrasingContent[] })];
  }
  if (use?.spec.name === 'download' && use.attributes.file) {
    return [paragraph(mark({ kind: 'download', file: use.attributes.file, label: label() || use.attributes.file }))];
  }
  if (use) return use.spec.kind === 'leaf' || use.spec.name === 'page-only' ? [] : inner();

  switch (node.type) {
    case 'yaml':
    case 'mdxjsEsm':
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return [];
    case 'mdxJsxFlowElement':
    case 'mdxJsxTextElement':
      return tagAsMarkdown(node).flatMap((child) => plainMarkdown(child, mark, inTable));
    case 'textDirective':
    case 'leafDirective':
      return [{ type: 'text', value: `:${node.name}` }, ...inner()];
    case 'containerDirective': {
      const children = inner();
      if (isDirectiveLabel(node.children[0])) {
        children[0] = paragraph({ type: 'strong', children: (children[0] as Paragraph).children });
      }
      return [{ type: 'blockquote', children: children as Paragraph[] }];
    }
    case 'math':
      return [{ type: 'html', value: `$$\n${node.value}\n$$` }];
    case 'inlineMath':
      return [{ type: 'html', value: `$${node.value}$` }];
    case 'code':
      return [paragraph(mark(codePart(node)))];
    case 'inlineCode':
      return node.value.includes('<') ? [mark({ kind: 'inline-code', code: node.value, inTable })] : [node];
    case 'link':
      if (NAMES_VALUE.test(writtenAddress(node))) {
        const [open, close] = [
          mark({ kind: 'link-start', ...addressOf(node) }),
          mark({ kind: 'link-end', ...addressOf(node) }),
        ];
        return [open, ...inner(), close];
      }
      // A notebook cannot follow a link into the site.
      if (!/^[a-z]+:/i.test(node.url)) return inner();
  }
  if (!('children' in node)) return [node];
  const children = inner();
  const last = children.at(-1);
  if (last?.type === 'text' && ['heading', 'paragraph'].includes(node.type)) {
    children[children.length - 1] = { ...last, value: last.value.trimEnd() };
  }
  return [{ ...node, children } as Nodes];
}

function codePart(node: Code): PartContent {
  const { value: code, lang, meta, position } = node;
  const fenced = { file: partialOf(node), asWritten: blockOptsOut(meta) || undefined };
  const line = (position?.start.line ?? 0) + 1;
  const [id, cell] = [fenceOption(meta, 'cell'), fenceOption(meta, 'output')];
  if (id) return { kind: 'cell', id, code, language: lang ?? '', line, ...fenced, ...cellFlags(meta) };
  if (cell)
    return { kind: 'output', cell, text: code, line, language: lang && lang !== 'text' ? lang : undefined, ...fenced };
  return { kind: 'listing', code, language: lang ?? '', indent: '', ...fenced };
}

function cutAtMarkers(markdown: string, markers: Marker[]): Part[] {
  const parts: Part[] = [];
  const conditions: Condition[] = [];
  const pieces = markdown.split(DELIMITER);
  pieces.forEach((piece, index) => {
    const when = conditions.at(-1) ?? {};
    const marker: Marker | undefined = index % 2 === 0 ? { kind: 'markdown', text: piece } : markers[Number(piece)];
    if (marker?.kind === 'open') conditions.push(both(when, marker.condition));
    else if (marker?.kind === 'close') conditions.pop();
    else if (marker?.kind === 'listing') {
      const lineStart = pieces[index - 1]?.split('\n').at(-1) ?? '';
      parts.push({ ...marker, indent: lineStart.replace(/[^>]/g, ' '), when });
    } else if (marker) parts.push({ ...marker, when });
  });
  return parts;
}

function frontMatterTitle(page: Root): string {
  const [first] = page.children;
  if (first?.type !== 'yaml') return '';
  try {
    return String((parseYaml(first.value) as { title?: unknown } | null)?.title ?? '');
  } catch {
    // The cells do not depend on it, and the site's build reports it.
    return '';
  }
}
