import type { Heading } from './page.ts';

/** The spellings of an explicit id in Docusaurus, MkDocs, Hugo, VitePress, mdBook and plain HTML. */
const EXPLICIT_IDS = [
  /\{\/\* *#?([^\s*]+) *\*\/\}$/,
  /\\?\{:? *#([^\s{}\\]+)[^{}]*\}$/,
  /<!-- *#(\S+) *-->$/,
  /<a (?:name|id)=["']([^"']+)["'] *\/?>(?:<\/a>)?/,
];

export function parseHeading(text: string, depth: number, line: number): Heading {
  const title = text.trim();
  if (title.includes('{') || title.includes('<')) {
    for (const pattern of EXPLICIT_IDS) {
      const match = pattern.exec(title);
      if (match) return { line, depth, title: title.replace(match[0], '').trim(), id: match[1] };
    }
  }
  return { line, depth, title, id: undefined };
}

export function parseAtxHeading(text: string, line: number): Heading | undefined {
  const depth = /^#{1,6}(?=[ \t]|$)/.exec(text)?.[0].length;
  return depth ? parseHeading(text.slice(depth).replace(/ #+ *$/, ''), depth, line) : undefined;
}

/** A heading's text as the reader sees it. */
export function plainTitle(title: string): string {
  return title
    .replace(/!?\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])/g, '$1')
    .replace(/`([^`]*)`|<[^<>]*>|\*+/g, '$1')
    .trim();
}
