import type { Traits } from './traits.ts';

/** One that no sign of continuation stands before. */
const LINE_END = /(?<![\\`^])\n/;
const SHELL_OPERATOR = /^(?:\|\|?|&&|[;(){}])$/;
const ENDS_AT_LINE_END = new Set(['return', 'throw', 'break', 'continue', 'yield', 'async']);

const breaksLine = (space: string): boolean => space !== '' && space !== ' ' && LINE_END.test(space);

type GapReader = (space: string, text: string, start: number) => string;

/** Makes a function that is given each token in turn, with the space before it, and says what that space means. */
export function gapReader(traits: Traits, code: string): GapReader {
  const { layout = 'free', spaceMatters } = traits;
  const brackets: string[] = [];
  const indents: number[] = [];
  let previous = '';
  let firstOnLine = '';

  function indentChange(start: number): string {
    const lineStart = code.lastIndexOf('\n', start) + 1;
    // YAML counts a list's dash as indentation, so a list may stand level with its key or under it.
    const indent = /^[ \t]*(?:- +)?/.exec(code.slice(lineStart, start + 8))?.[0].length ?? 0;
    if (traits.indentsWithTab) return code[lineStart] === '\t' ? '\n\t' : '\n';
    const before = indents.length;
    while ((indents.at(-1) ?? -1) > indent) indents.pop();
    const deeper = indents.at(-1) !== indent;
    if (deeper) indents.push(indent);
    return `\n${indents.length - before}${deeper ? '+' : ''}`;
  }

  function read(space: string, text: string, start: number): string {
    const newLine = breaksLine(space);
    if (layout === 'indented' && (newLine || !previous) && brackets.length === 0) return indentChange(start);
    if (!previous) return layout === 'words' || layout === 'lines' ? '\n' : '';
    if (layout === 'words') {
      if (newLine && !/^(?:\|\|?|&&)$/.test(previous)) return '\n';
      const aroundOperator = SHELL_OPERATOR.test(previous) || SHELL_OPERATOR.test(text);
      return !aroundOperator && /[ \t]/.test(space) ? ' ' : '';
    }
    if (!newLine) return '';
    if (layout === 'free') return '';
    if (layout === 'preprocessed') return firstOnLine === '#' || text === '#' ? '\n' : '';
    if (ENDS_AT_LINE_END.has(previous) && /^[^;:,)}]/.test(text)) return '\n';
    if (layout === 'script') return '';
    if (layout !== 'statements') return brackets.length === 0 ? '\n' : '';
    const ended = /[\w)\]"']$/.test(previous) && !/^(?:if|else|for|while)$/.test(firstOnLine);
    if (ended && traits.keepsBraceOnLine && text === '{') return '\n';
    return ended && /^\w/.test(text) && (brackets.at(-1) ?? '{') === '{' ? '\n' : '';
  }

  if (layout === 'free' && !spaceMatters) return () => '';
  if (layout === 'script' && !spaceMatters)
    return (space, text) => {
      const endsStatement = breaksLine(space) && ENDS_AT_LINE_END.has(previous) && /^[^;:,)}]/.test(text);
      previous = text;
      return endsStatement ? '\n' : '';
    };
  return (space, text, start) => {
    const gap = read(space, text, start) || (space && spaceMatters?.(previous, text) ? ' ' : '');
    if (text === '(' || text === '[' || text === '{') brackets.push(text);
    else if (text === ')' || text === ']' || text === '}') brackets.pop();
    if (!previous || breaksLine(space)) firstOnLine = text;
    previous = text;
    return gap;
  };
}
