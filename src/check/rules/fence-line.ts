import { CELL_SWITCHES, fenceWords } from '../../template/cell-flags.ts';
import { blockOptsOut } from '../../template/scope.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import { commonPrefixLength } from '../compare/differences.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { areRelated, isKnown, languageId } from '../languages/language.ts';
import type { Mode } from '../languages/lexer.ts';
import { PLAIN } from '../languages/table.ts';
import { anyOf } from '../languages/wording/patterns.ts';
import type { Draft } from './rule.ts';
import { allMatches } from '../../markdown/matches.ts';

/** A quoted word on its own marks text in the block, and is no option even if it looks like one. */
const OPTION = /"[^"]*"|'[^']*'|([\w-]+)=(?:"[^"]*"|'[^']*'|\[[^\]]*\]|\{[^}]*\}|[^\s,}]*)/g;
/** Options that only say how a block looks. */
const DISPLAY_OPTIONS = [
  ...['title', 'label', 'caption', 'name', 'filename', 'alt', 'tab\\w*', 'frame', 'wrap', 'collapse'],
  ...['hl_lines', 'highlight', 'mark', 'ins', 'del', 'line\\w*', 'showLineNumbers'],
];
const DISPLAY = new RegExp(`^${anyOf(...DISPLAY_OPTIONS)}$`, 'i');
/** An option of another name is for people if it holds words, as `header="Why it works"` does. */
const HOLDS_WORDS = /=["'][^"']*\p{L}[^"']* [^"']*\p{L}|^(?:header|heading|summary|description|author)=/u;

/** Markdown ends the language's name only at a plain space, so a no-break one makes `bash cell=a` all one name. */
const GLUED_OPTION = /^[\w-]+[^\S \t]+[\w-]+=/;

const options = (meta: string, forPeople: string[]): string[] =>
  allMatches(meta, OPTION)
    .filter(([, key]) => key && !DISPLAY.test(key) && !forPeople.includes(key))
    .map(([option]) => option.replace(/["']/g, ''))
    .sort();

/** The words without a value that Lockstep reads. Outside a cell, `hidden` is some other tool's. */
function flags(meta: string): string[] {
  const names = fenceWords(meta).map(({ name }) => name);
  const ofCell = names.includes('cell') ? CELL_SWITCHES.filter((flag) => names.includes(flag)) : [];
  return blockOptsOut(meta) ? [...ofCell, 'no-placeholders'] : ofCell;
}

export type FenceChange = 'language' | 'option' | 'display';

function classify({ original, translated }: BlockPair, exact: boolean, mode: Mode): FenceChange | undefined {
  const [theirs, ours] = [languageId(original.language), languageId(translated.language)];
  const cosmetic =
    !original.language || ours === PLAIN || (theirs === PLAIN && isKnown(ours)) || areRelated(theirs, ours);
  if (theirs !== ours && !cosmetic) return 'language';
  const written = mode === 'ordinary' ? allMatches(original.meta, OPTION) : [];
  const forPeople = written.flatMap(([option, key]) => (key && HOLDS_WORDS.test(option) ? key : []));
  if (options(original.meta, forPeople).join() !== options(translated.meta, forPeople).join()) return 'option';
  if (flags(original.meta).join() !== flags(translated.meta).join()) return 'option';
  const gluesOption = GLUED_OPTION.test(translated.info) && !GLUED_OPTION.test(original.info);
  if (gluesOption && mode !== 'ruleset 1') return 'option';
  const squeezed = (meta: string): string => meta.replace(/[\s"']+/g, '');
  return exact || theirs !== ours || squeezed(original.meta) !== squeezed(translated.meta) ? 'display' : undefined;
}

/** The pairs whose opening fences differ in one way, each with the place and both lines. */
export function fenceChanges(
  kind: FenceChange,
  { sound, exact, translation, settings }: PagePair,
): [BlockPair, Omit<Draft, 'message'>][] {
  return sound
    .filter(({ original, translated }) => original.fenced && translated.fenced && original.info !== translated.info)
    .filter((pair) => classify(pair, exact, settings.mode) === kind)
    .map((pair) => {
      const { original, translated } = pair;
      const infoStart = (translation.page.lines[translated.line - 1] ?? '').trimEnd().length - translated.info.length;
      const column = infoStart + commonPrefixLength(original.info, translated.info) + 1;
      return [
        pair,
        {
          line: translated.line,
          column,
          originalLine: original.line,
          block: translated,
          originalBlock: original,
          expected: `\`\`\`${original.info}`,
          actual: `\`\`\`${translated.info}`,
        },
      ];
    });
}
