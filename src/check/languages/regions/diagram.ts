import { matchRegions, withoutOverlaps, type Region } from '../token.ts';

const COMMENT = /%%(?!\{).*|^[ \t]*(?:'|\/\/).*/gm;
const LABEL = new RegExp(
  [
    /"[^"]*"/,
    /(?<=\w\[)[^[\]("\n][^[\]\n]*(?=\])/,
    /(?<= )as .+/,
    /(?<=[[(|])[^[\]()|"\n]+(?:\([^()\n]*\)[^[\]()|"\n]*)*(?=[\])]|\|(?<=[->=.~ox] ?\|[^|]*\|))/,
    /(?<=\w\{\{?)[^{}"\n]+(?=\})/,
    /(?<=(?:--|==|-\.) )[^\n>]+?(?= (?:--|==|\.-))/,
    /(?<=[^:\n]: ?)(?<!(?:style|classDef|linkStyle) .{0,200})[^:\n].*/,
    /(?<=\b(?:loop|alt|else|opt|par|and|critical|break|box|title|subgraph) )[^[\n"]+$/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gm',
);
/** Diagrams that are a list of labels, with no arrows or ids to break. */
const ALL_LABELS = /^\s*(?:gantt|pie|mindmap|timeline|journey|quadrantChart|xychart\S*|sankey\S*)\b/m;

/** The labels of a Mermaid, Graphviz or PlantUML diagram. */
export function diagramRegions(code: string): Region[] {
  const header = ALL_LABELS.exec(code);
  if (header) return [{ kind: 'text', start: header.index + header[0].length, end: code.length }];
  return withoutOverlaps([...matchRegions(code, COMMENT, 'comment'), ...matchRegions(code, LABEL, 'text')]);
}
