import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { asWritten, perPage, piecesIn, positionOf, proseOf, type Piece } from '../../read/markup/prose.ts';
import type { Draft, Rule } from '../rule.ts';
import { beside, bySection, unlikeness, without } from './shared.ts';

/** `$$…$$`, or `$…$` with no space at either end. */
const FORMULA = /\$\$(?:[^$\n]|\n(?!\n)|\$(?!\$)){1,5000}\$\$|\$(?<![\w$]\$)(?![\s$])[^$\n]{1,500}(?<!\s)\$(?![\w$])/g;
const WORDS_IN_FORMULA = /\\(?:text\w*|mathrm|mbox|operatorname)\s*\{[^{}]*\}/g;
/** A command, an index or a power: what prices and shell variables do not have. */
const IS_MATH = /\\[A-Za-z]|[_^]\{|^\$\$|\^|^\\\(.*_/;
const MAX_UNLIKENESS = 0.5;
const MAX_COMPARED = 50;
const MAX_ADDRESS = 300;
const LEAST_LENGTH = 3;

/** `\(…\)`. The prose has its escapes masked, so they are looked up. */
function inEscapedBrackets(page: Page): Piece[] {
  const escapes = page.text.includes('\\(') ? piecesIn(page, /\\\./g) : [];
  const brackets = escapes
    .map((piece) => ({ ...piece, text: asWritten(page, piece) }))
    .filter(({ text }) => /[()]/.test(text));
  return brackets.flatMap(({ offset, text }, index) => {
    const next = brackets[index + 1];
    const isInAddress = /\]\(\S*$/.test(proseOf(page).text.slice(Math.max(0, offset - MAX_ADDRESS), offset));
    return text === '\\(' && next?.text === '\\)' && !isInAddress
      ? { offset, text: proseOf(page).text.slice(offset, next.offset + 2) }
      : [];
  });
}

const formulasOf = perPage((page): Piece[] =>
  [...piecesIn(page, FORMULA), ...inEscapedBrackets(page)].map((piece) => ({ ...piece, text: asWritten(page, piece) })),
);
const bare = ({ text }: Piece): string => text.replace(/^(?:\$+|\\\()|(?:\$\$?|\\\))$/g, '').trim();
const codeOf = (formula: Piece): string =>
  bare(formula)
    .replace(WORDS_IN_FORMULA, '\\text{}')
    .replace(/[\s>]+|[.,，。]$/g, '');

/** A formula of the original that is there, but not between its marks. */
function findUnmarked(pair: PagePair, wanted: Piece): Draft[] {
  const { page } = pair.translation;
  const offset = proseOf(page).text.indexOf(bare(wanted));
  const isMarked = formulasOf(page).some((own) => own.text.includes(bare(wanted)));
  if (offset === -1 || isMarked || bare(wanted).length < LEAST_LENGTH) return [];
  return [
    {
      ...beside(pair, { offset }, wanted),
      message: 'This formula has lost a mark at its start or end, so it shows as text.',
    },
  ];
}

function find(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  const theirs = /\$|\\\(/.test(original.page.text)
    ? formulasOf(original.page).filter(({ text }) => IS_MATH.test(text))
    : [];
  if (theirs.length === 0) return [];
  const ours = formulasOf(translation.page);
  const [lost, gained] = [without(theirs, ours, codeOf), without(ours, formulasOf(original.page), codeOf)];
  if (lost.length === 0) return [];
  const markers = (page: Page): Piece[] => piecesIn(page, /\$\$/g);
  const isOdd = markers(translation.page).length % 2 > markers(original.page).length % 2;
  const paired = new Set(ours.flatMap(({ offset, text }) => [offset, offset + text.length - 2]));
  const stray = isOdd && markers(translation.page).find(({ offset }) => !paired.has(offset));
  if (stray) return [{ ...beside(pair, stray), message: 'This $$ has no partner, so the formula shows as text.' }];
  return bySection(pair, lost.slice(0, MAX_COMPARED), gained).flatMap((section) =>
    section.theirs.flatMap((wanted) => {
      const own = section.ours
        .slice(0, MAX_COMPARED)
        .find((other) => unlikeness(codeOf(other), codeOf(wanted)) <= MAX_UNLIKENESS);
      if (!own) return findUnmarked(pair, wanted);
      const line = positionOf(translation.page, own).line + Number(/^\$\$\s*\n/.test(own.text));
      return {
        ...beside(pair, own, wanted),
        line,
        expected: bare(wanted),
        actual: bare(own),
        message: 'This formula differs from the original.',
      };
    }),
  );
}

export const mathChanged: Rule = {
  name: 'math-changed',
  severity: 'warning',
  ruleset: 2,
  summary: 'A formula is changed or no longer closed.',
  advice: 'Copy the formula from the original. Only the words in \\text{…} may be translated.',
  translation: find,
};
