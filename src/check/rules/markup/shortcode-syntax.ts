import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { piecesIn, positionOf, type Piece } from '../../read/markup/prose.ts';
import { shortcodesOf, type Shortcode } from '../../read/markup/shortcodes.ts';
import { quote, type Draft } from '../rule.ts';
import { beside, beyondOriginal, lineAt, oncePerLine } from './shared.ts';

/** `{{ < note`, `{{&lt; note`, `{ {% note` or `｛｛`. */
const MANGLED_OPENER = /\{\{ +[<%] *\/?\w+|\{\{&lt;|\{ \{[<%]|｛｛|\{\{[＜％]/;
/** `> }}` or `&gt;}}`. */
const MANGLED_CLOSER = /[>%] +\}\}|&gt;\}\}/;
/** An opener with no closer before its paragraph ends. */
const NEVER_CLOSED = /\{\{[<%](?:(?![>%]\}\}|\{\{[<%])[^\n])*$(?!\n.)/;
const MANGLED = new RegExp(anyOf(MANGLED_OPENER, MANGLED_CLOSER, NEVER_CLOSED), 'gm');
/** `{{< note %}}`. */
const MISMATCHED = /^\{\{(?:<[^]*%|%[^]*>)\}\}$/;
const TYPOGRAPHIC_QUOTE = /(?:=|^) *[„“”«»「]/;
const CLOSES_ITSELF = /\/ *[>%]\}\}$/;
const CLOSER_PREFIX = /^(?:\/|end)/;

const hasBrokenQuotes = ({ text, arguments: written }: Shortcode): boolean =>
  text.startsWith('{{') &&
  (TYPOGRAPHIC_QUOTE.test(written.replace(/"[^"]*"/g, '""')) ||
    written.replace(/\\.|`[^`]*`/g, '').split('"').length % 2 === 0);

function faultsOf(page: Page): Draft[] {
  const describe = (pieces: Piece[], message: string): Draft[] =>
    pieces.map((piece) => {
      const position = positionOf(page, piece);
      return { ...position, message, slip: true, actual: lineAt(page, position.line) };
    });
  const mismatched = shortcodesOf(page).filter(({ text }) => MISMATCHED.test(text));
  return [
    ...describe([...piecesIn(page, MANGLED), ...mismatched], 'This is no longer a shortcode: its braces are broken.'),
    ...describe(
      shortcodesOf(page).filter(hasBrokenQuotes),
      'A value of this shortcode does not stand between two straight quotes.',
    ),
  ];
}

export const findMangled = (pair: PagePair): Draft[] => oncePerLine(beyondOriginal(pair, faultsOf));

/** For each name that has a closer: its openers that nothing closes, and its closers that close nothing. */
function looseByName(codes: Shortcode[], closed: Set<string>): Map<string, Shortcode[]> {
  const byName = new Map([...closed].map((name) => [name, { open: [] as Shortcode[], stray: [] as Shortcode[] }]));
  for (const code of codes) {
    const closing = byName.has(code.name) ? undefined : byName.get(code.name.replace(CLOSER_PREFIX, ''));
    if (!CLOSES_ITSELF.test(code.text)) byName.get(code.name)?.open.push(code);
    if (closing && !closing.open.pop()) closing.stray.push(code);
  }
  return new Map([...byName].map(([name, { open, stray }]) => [name, [...stray, ...open]]));
}

/** By name, the shortcodes that are opened more often than closed, or less, where the original closes each. */
export function findUnclosed(pair: PagePair, theirs: Shortcode[], ours: Shortcode[]): Map<string, Draft[]> {
  const closed = new Set(
    theirs.flatMap(({ name }) => (CLOSER_PREFIX.test(name) ? name.replace(CLOSER_PREFIX, '') : [])),
  );
  const inherited = looseByName(theirs, closed);
  const describe = (name: string, code: Shortcode): Draft => ({
    ...beside(pair, code),
    message:
      code.name === name
        ? `The shortcode ${quote(name)} is never closed.`
        : `This closes ${quote(name)}, which is not open.`,
    advice: 'Open and close the shortcode as the original does.',
    slip: true,
  });
  return new Map(
    [...looseByName(ours, closed)]
      .filter(([name, loose]) => loose.length > 0 && inherited.get(name)?.length === 0)
      .map(([name, loose]) => [name, loose.map((code) => describe(name, code))]),
  );
}
