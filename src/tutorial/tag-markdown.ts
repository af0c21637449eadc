import type { PhrasingContent, RootContent } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { literalAttributes } from './component-use.ts';

/** The Markdown that stands for a tag in a notebook. Of most tags, that is just what they hold. */
export function tagAsMarkdown(tag: MdxJsxFlowElement | MdxJsxTextElement): RootContent[] {
  const { name, children } = tag;
  const { href, src, alt, label } = literalAttributes(tag);
  const isInline = tag.type === 'mdxJsxTextElement';
  const phrase = (node: PhrasingContent): RootContent => (isInline ? node : { type: 'paragraph', children: [node] });

  if (name === 'br' && isInline) return [{ type: 'html', value: '<br>' }];
  if (name === 'a' && href && isInline) return [{ type: 'link', url: href, children: tag.children }];
  if (name === 'img' && src) return [phrase({ type: 'image', url: src, alt })];
  if (name === 'TabItem' && label) {
    const title = phrase({ type: 'strong', children: [{ type: 'text', value: label }] });
    return isInline ? [title, { type: 'text', value: ' ' }, ...children] : [title, ...children];
  }
  return children;
}
