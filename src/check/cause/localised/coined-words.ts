import { allMatches } from '../../../markdown/matches.ts';
import type { CodeBlock, Page } from '../../../markdown/page.ts';
import { findMistyping } from '../../compare/foreign-characters.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';
import { withoutUsualComments } from '../../pair/likeness.ts';
import { perObject } from '../../read/remember.ts';
import { isLeftInProse, type Scope } from './own-names.ts';
import { mentions, timesIn } from './page-code.ts';

/** Places where an example makes a word up, outside any program's declarations. Each has the word as its group. */
const COINING = [
  /\b(?:mkdir|venv|checkout -b|switch -c) +(?:-\w+ +)?([^\s/;&|.]+)(?![^\s;&|])/g, // mkdir orchard
  /\s--name[ =]["']?([^\s"']+)/g, // docker run --name orchard
  /^ *metadata:\n(?: +(?!name:)\w+: \S+\n)* +name: ["']?([^\s"']+)/gm, // the name of a Kubernetes object
  /\bcreate (?:table|database|schema|index|view) (?:if not exists )?[`"]?([^\s`"(;]+)/gi, // CREATE TABLE trees
  /(?:\broute|\b(?:app|router)\.(?:get|post|put|patch|delete))\(\s*["'`](?:[A-Z]+ )?(\/[^\s"'`]+)/g, // app.get('/trees'
];
/** `tree = {'age': 3}`, with its name and its entries as groups, unless it is handed to a library. */
const STORED_RECORD = /^(?:>>> )?([\p{L}_]+) = \{([^{}]*)\}(?![^]{0,2000}?(?:=|\.\w+\((?:[^()\n]*, )?)\1[,)])/gmu;
/** `'age':` in such a record. */
const RECORD_KEY = /["']([^\s"']+)["'] ?:/g;
/** `tree['age'] = 3`. */
const STORED_ENTRY = /^(?:>>> )?\p{Ll}[\p{L}_]*\[["'](\p{Ll}[^\s"']*)["']\] = /gmu;

const groupsOf = (text: string, pattern: RegExp): string[] => allMatches(text, pattern).map(([, word = '']) => word);

const coinedInBlock = perObject(({ code }: Pick<CodeBlock, 'code'>): string[] => [
  ...[...COINING, STORED_ENTRY].flatMap((pattern) => groupsOf(code, pattern)),
  ...allMatches(code, STORED_RECORD).flatMap(({ 2: record = '' }) => groupsOf(record, RECORD_KEY)),
]);

const coins = (page: Page, word: string): boolean =>
  page.blocks.some((block) => block.code.includes(word) && coinedInBlock(block).includes(word));

/** A folder, route, table or key that the page makes up, under a new name that the translation makes up in its place. */
export function isCoinedWordRenamed(scope: Scope, from: string, to: string): boolean {
  const { pair, block, comparison } = scope;
  const isCoinedHere = coinedInBlock(comparison.original).includes(from);
  if (!(isCoinedHere || coins(pair.original.page, from)) || !coins(pair.translation.page, to)) return false;
  if (findMistyping(to, from) || isLeftInProse(scope, from)) return false;
  const usesIn = (code: string): number => timesIn(withoutUsualComments(code), from);
  const isAsWord = (code: string): boolean =>
    new RegExp(`[\\s"'\`/=]${escapeForPattern(from)}(?![\\w=(.-])`).test(code);
  const stillUses = ({ code }: CodeBlock): boolean => mentions(code, from) && isAsWord(withoutUsualComments(code));
  const isHalfDone = stillUses(block) && usesIn(block.code) < usesIn(comparison.original.code) && !to.includes(from);
  const isNeededElsewhere =
    isCoinedHere &&
    !coins(pair.translation.page, from) &&
    pair.translation.page.blocks.some(
      (other) => other !== block && other.section === block.section && stillUses(other),
    );
  return !isHalfDone && !isNeededElsewhere;
}
