import type { CodeBlock } from '../../markdown/page.ts';
import { mentions } from '../cause/localised/page-code.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { definedMembers, definedNames, readMembers, usedNames } from '../languages/names.ts';
import { textOf, type Lexed } from '../languages/token.ts';
import { likeness, withoutUsualComments } from '../pair/likeness.ts';
import type { Document } from '../read/document.ts';
import { quote } from '../rules/rule.ts';
import { lexed, WORD, wordsIn } from './block-words.ts';

/** New code for some blocks of a page. */
export type Updates = Map<CodeBlock, string>;

/** Up to this many blocks away, another may be a block's output, or its twin in another tab. */
const NEAR = 3;
/** Blocks of one section that have this share of their words in common are steps of one example. */
const SAME_EXAMPLE = 0.3;

const lineCount = (code: string): number => code.trim().split('\n').length;

/** A word of the translator's own that a fix takes out in one place, and that the page's code goes on using. */
export function wordLeftBehind(
  { original, translation }: PagePair,
  block: CodeBlock,
  updates: Updates,
): string | undefined {
  const code = updates.get(block) ?? block.code;
  const inCode = (other: CodeBlock, text: string): string[] => {
    const { tokens, asides } = lexed(other, text);
    return [...tokens, ...asides.filter(({ kind }) => kind === 'text')].flatMap(
      (part) => textOf(text, part).match(WORD) ?? [],
    );
  };
  const [before, after] = [inCode(block, block.code), inCode(block, code)];
  const count = (words: string[], word: string): number => words.filter((other) => other === word).length;
  const isUsed = (word: string): boolean =>
    translation.page.blocks.some((other) => {
      const text = updates.get(other) ?? other.code;
      return mentions(other.meta, word) || (mentions(text, word) && inCode(other, text).includes(word));
    });
  const left = [...new Set(before)].find(
    (word) =>
      word.length > 2 &&
      count(after, word) < count(before, word) &&
      !mentions(original.page.text, word) &&
      isUsed(word),
  );
  return left && `The page's code uses ${quote(left)} elsewhere too.`;
}

const IMPORT = /^\s*(?:import|from|use|using)\b(?:[^\n{(;]*[{(][^})]*[})])?.*/gm;

const importsIn = (code: string): Set<string> =>
  new Set(
    (code.match(IMPORT) ?? [])
      .join(' ')
      .replace(/(["']).*?\1/g, '')
      .match(WORD),
  );

/** A name that a block imports or defines, and that its new code uses without doing so. */
export function nameLeftUndefined(block: CodeBlock, code: string): string | undefined {
  const provided = (text: string): Set<string> => new Set([...definedNames(lexed(block, text)), ...importsIn(text)]);
  const [before, after] = [provided(block.code), provided(code)];
  const left = [...usedNames(lexed(block, code))].find((name) => before.has(name) && !after.has(name));
  return left && `The result would use ${quote(left)}, and no longer import or define it.`;
}

/** The blocks that stand with one as the files of one example, with no prose between them. */
function exampleAround({ page }: Document, block: CodeBlock): CodeBlock[] {
  const adjoin = (one?: CodeBlock, other?: CodeBlock): boolean =>
    one !== undefined &&
    other !== undefined &&
    page.lines
      .slice(one.endLine, other.line - 1)
      .every((line) => /^\s*(?:<[^<>]*>|:::.*)?\s*$/.test(line) && !/^\s*<\//.test(line));
  let first = page.blocks.indexOf(block);
  let last = first;
  while (adjoin(page.blocks[first - 1], page.blocks[first])) first--;
  while (adjoin(page.blocks[last], page.blocks[last + 1])) last++;
  return page.blocks.slice(first, last + 1).filter((other) => other !== block);
}

/** Whether another block keeps a word that would change in that one, or stays as it is and shows its output. */
function leavesNeighbourBehind(pair: PagePair, block: CodeBlock, updates: Updates, unmended: Set<CodeBlock>): boolean {
  const { blocks } = pair.translation.page;
  const [before, after] = [wordsIn(block.code), wordsIn(updates.get(block) ?? block.code)];
  const changed = [...before, ...after].filter((word) => before.has(word) !== after.has(word));
  const at = blocks.indexOf(block);
  return blocks.some((other, index) => {
    const isNear = Math.abs(index - at) <= NEAR && other.section === block.section;
    if (other === block || !(isNear || unmended.has(other))) return false;
    const today = pair.pairs.find(({ translated }) => translated === other)?.original.code ?? '';
    const mayBeOutput = isNear && other.language !== block.language && other === blocks[at + 1];
    const hasOtherLines = !updates.has(other) && today !== '' && lineCount(today) !== lineCount(other.code);
    if (mayBeOutput && (unmended.has(other) || hasOtherLines)) return true;
    if ((updates.get(other) ?? other.code) === today || (!isNear && today === '')) return false;
    const [ours, theirs] = [wordsIn(updates.get(other) ?? other.code), wordsIn(today)];
    return changed.some((word) => ours.has(word) !== theirs.has(word) && ours.has(word) === before.has(word));
  });
}

/** Why a block cannot be updated while the page's other blocks are as `updates` leaves them. */
export function siblingObstacle(
  pair: PagePair,
  block: CodeBlock,
  today: CodeBlock,
  updates: Updates,
  unmended: Set<CodeBlock>,
): string | undefined {
  const others = pair.translation.page.blocks.filter((other) => other !== block);
  const having = (name: string): Lexed[] =>
    others
      .filter((other) => mentions(updates.get(other) ?? other.code, name))
      .map((other) => lexed(other, updates.get(other)));
  const defines =
    (name: string) =>
    (code: Lexed): boolean =>
      definedNames(code).has(name) || definedMembers(code).has(name);
  const needs =
    (name: string) =>
    (code: Lexed): boolean =>
      usedNames(code).has(name) || readMembers(code).has(name);
  const code = updates.get(block) ?? block.code;
  const [before, after] = [lexed(block), lexed(block, code)];

  // A name that is imported counts as defined where it is imported, so another file's export is looked for by its word.
  const isOnlyHere = (name: string): boolean =>
    !mentions(code, name) &&
    others.some(
      (other) =>
        unmended.has(other) &&
        mentions(withoutUsualComments(other.code), name) &&
        (other.section === block.section || (needs(name)(lexed(other)) && !defines(name)(lexed(other)))),
    );
  const newLines = code
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => !block.code.includes(line));
  const isMadeAnew = (name: string): boolean =>
    newLines.some(
      (line) =>
        line.includes(name) &&
        line.includes('=') &&
        new RegExp(`^(?:\\w+ )?\\$?${name} *:?= *[^\\s"'\`\\d]`, 'u').test(line),
    ) && others.some((other) => unmended.has(other) && needs(name)(lexed(other)) && !defines(name)(lexed(other)));
  const needed = [...definedNames(before), ...definedMembers(before)].find(
    (name) => isOnlyHere(name) || isMadeAnew(name),
  );
  if (needed) return `Another block still needs ${quote(needed)}.`;

  const isStillUsed = (name: string): boolean =>
    !mentions(code, name) && having(name).some(needs(name)) && !others.some((other) => importsIn(other.code).has(name));
  const unimported = [...importsIn(block.code)].find(isStillUsed);
  if (unimported) return `Another block still needs ${quote(unimported)}.`;

  const definedByOriginal = (name: string): boolean =>
    pair.original.page.blocks.some(
      (other) => other !== today && mentions(other.code, name) && defines(name)(lexed(other)),
    );
  const isUndefined = (name: string): boolean =>
    !mentions(block.code, name) &&
    !definedNames(after).has(name) &&
    definedByOriginal(name) &&
    !having(name).some(defines(name));
  const lacking = [...usedNames(after)].find(isUndefined);
  if (lacking) return `The new code needs ${quote(lacking)}, which the translation's other blocks do not have yet.`;

  const isCalledAnew = (name: string): boolean =>
    newLines.some((line) => line.includes(`${name}(`)) &&
    !definedNames(after).has(name) &&
    [...unmended].some((other) => mentions(other.code, name) && definedNames(lexed(other)).has(name));
  const stale = [...usedNames(after)].find(isCalledAnew);
  if (stale) return `The new code calls ${quote(stale)}, which a block that cannot be updated defines.`;

  const changesNames = [...usedNames(before)].sort().join() !== [...usedNames(after)].sort().join();
  const isLeftBehind =
    exampleAround(pair.translation, block).some((other) => unmended.has(other)) ||
    exampleAround(pair.original, today).some((other) => pair.missing.includes(other));
  const isStepOf =
    (one: CodeBlock) =>
    (other: CodeBlock): boolean =>
      other.section === one.section && likeness(other, one) >= SAME_EXAMPLE;
  const hasStepLeftBehind = [...unmended].some(isStepOf(block)) || pair.missing.some(isStepOf(today));
  const breaksExample =
    (changesNames && isLeftBehind) || hasStepLeftBehind || leavesNeighbourBehind(pair, block, updates, unmended);
  return breaksExample ? 'Another block of the same example cannot be updated with it.' : undefined;
}
