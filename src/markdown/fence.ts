import { CODE_INDENT, continueContainers, dropColumns, expandTabs, skipSpaces, type Container } from './containers.ts';
import type { CodeBlock, Dialect, FenceFault } from './page.ts';

/** A page's lines, and the containers that are open at the line being read. */
export interface Source {
  lines: string[];
  dialect: Dialect;
  open: Container[];
}

export interface Opening {
  /** The index of the fence's line. */
  index: number;
  marker: string;
  info: string;
  /** Spaces between the container's edge and the fence. */
  indent: number;
  column: number;
  fault?: FenceFault;
}

export interface Ending {
  /** The index of the first line that is not code. */
  end: number;
  /** The index of the line at which reading goes on. */
  next: number;
  fault?: FenceFault;
  /** Whether the code holds what looks like another block's opening fence. */
  swallows?: boolean;
}

export function parseFence(text: string): { marker: string; info: string } | undefined {
  if (text[0] !== '`' && text[0] !== '~') return undefined;
  if (text === '```') return { marker: text, info: '' };
  const marker = /^(?:`{3,}|~{3,})/.exec(text)?.[0];
  if (!marker) return undefined;
  const info = text.slice(marker.length).replace(/^[ \t]+/, '');
  if (marker[0] === '`' && info.includes('`')) return undefined;
  return { marker, info: info.trimEnd() || info };
}

/** Where a renderer ends the block. */
export function findEnding({ lines, dialect, open }: Source, opening: Opening): Ending {
  const anyIndent = dialect === 'mdx' || opening.indent >= CODE_INDENT;
  const { marker } = opening;
  const isOutermost = open.length === 0;
  let swallows = false;
  let index = opening.index + 1;
  for (; index < lines.length; index++) {
    if (isOutermost && !(lines[index] as string).includes(marker)) continue;
    const line = expandTabs(lines[index] ?? '');
    const { depth, offset } = continueContainers(line, open, dialect);
    if (depth < open.length) break;
    const start = skipSpaces(line, offset);
    if (!line.startsWith(marker, start)) continue;
    const closes = parseFence(line.slice(start))?.info === '' && (anyIndent || start - offset < CODE_INDENT);
    if (closes) return { end: index, next: index + 1, swallows };
    swallows = true;
  }
  return { end: index, next: index, fault: { kind: 'unclosed', line: opening.index + 1, column: opening.column } };
}

/** Splits `js{1,3} title="a"`, `{.js hl_lines="1"}`, `js:line-numbers` and `rust,ignore` into language and meta. */
function splitInfo(info: string): { language: string; meta: string } {
  const attributes = info[0] === '{' && /^\{\s*\.([\w+#-]+)(.*)\}$/.exec(info);
  if (attributes) return { language: attributes[1] ?? '', meta: attributes[2]?.trim() ?? '' };
  const language = /^[^\s{[,:]*/.exec(info)?.[0] ?? '';
  if (language.includes('=')) return { language: '', meta: info };
  return { language, meta: info.slice(language.length).trim() };
}

export function cutBlock(source: Source, opening: Opening, ending: Ending, section: number): CodeBlock {
  const { lines, open, dialect } = source;
  const raw = lines.slice(opening.index + 1, ending.end);
  const code =
    open.length === 0 && opening.indent === 0
      ? raw
      : raw.map((line) => {
          const expanded = expandTabs(line);
          const { offset } = continueContainers(expanded, open, dialect);
          return dropColumns(line, Math.min(skipSpaces(expanded, offset), offset + opening.indent));
        });
  const { language, meta } = splitInfo(opening.info);
  const edge = open.map((container) => (container === '>' ? '> ' : ' '.repeat(container))).join('');
  const written = lines[opening.index]?.slice(0, opening.column - 1) ?? '';
  return {
    line: opening.index + 1,
    column: opening.column,
    endLine: Math.max(ending.next, opening.index + 1),
    fenced: opening.marker !== '',
    info: opening.info,
    language,
    meta,
    code: code.join('\n'),
    codeLine: opening.index + 2,
    margins:
      code === raw
        ? new Array<number>(raw.length).fill(0)
        : code.map((line, index) => (raw[index]?.length ?? 0) - line.length),
    prefix: /^[ \t]+$/.test(written) && opening.marker ? written : edge + ' '.repeat(opening.indent),
    section,
    fault: opening.fault ?? ending.fault,
  };
}

/**
 * Whether a block of code holds other fences. A formatter hides a lost or short closing fence that way: it lengthens
 * the opening one, and a later one to match.
 */
export function holdsFences({ language, code }: CodeBlock): boolean {
  const mayShowFences = /^(?:md|markdo|text|txt|$)/i.test(language);
  return code.includes('```') && /^ *```/m.test(code) && !mayShowFences && insideInnerFence(code) === undefined;
}

/** The code of a block that a tool has put in two fences, one right inside the other. */
export function insideInnerFence(code: string): string | undefined {
  const [opening = '', ...lines] = code.trim().split('\n');
  const isFenced = /^```\w*$/.test(opening) && lines.pop() === '```';
  return isFenced && !lines.some((line) => line.includes('```')) ? lines.join('\n').replace(/^\n+/, '') : undefined;
}
