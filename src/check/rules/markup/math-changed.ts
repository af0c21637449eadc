import type { Page } from '../../../markdown/page.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { asWritten, piecesIn, positionOf, type Piece } from '../../read/markup/prose.ts';
import type { Draft, Rule } from '../rule.ts';
import { beside, bySection, unlikeness, without } from './shared.ts';

/** `$$…$$`, or `$…$` with no space at either end. */
const FORMULA = /\$\$(?:[^$\n]|\n(?!\n)|\$(?!\$)){1,5000}\$\$|\$(?<![\w$]\$)(?![\s$])[^$\n]{1,500}(?<!\s)\$(?![\w$])/g;
const WORDS_IN_FORMULA = /\\(?:text\w*|mathrm|mbox|operatorname)\s*\{[^{}]*\}/g;
/** A command, an index or a power: what prices and shell variables do not have. */
const IS_MATH = /\\[A-Za-z]|[_^]\{|^\$\$|\^/;
const MAX_UNLIKENESS = 0.5;
const MAX_COMPARED = 50;

const formulasOf = (page: Page): Piece[] =>
  piecesIn(page, FORMULA).map((piece) => ({ ...piece, text: asWritten(page, piece) }));
const codeOf = ({ text }: Piece): string =>
  text.replace(WORDS_IN_FORMULA, '\\text{}').replace(/[\s>]+|[.,，。](?=\s*\$+$)/g, '');

function find(pair: PagePair): Draft[] {
  const { original, translation } = pair;
  const theirs = original.page.text.includes('$')
    ? formulasOf(original.page).filter(({ text }) => IS_MATH.test(text))
    : [];
  if (theirs.length === 0) return [];
  const ours = formulasOf(translation.page);
  const [lost, gained] = [without(theirs, ours, codeOf), without(ours, formulasOf(original.page), codeOf)];
  if (lost.length === 0) return [];
  const markers = (page: Page): Piece[] => piecesIn(page, /\$\$/g);
  const isOdd = markers(translation.page).length % 2 > markers(original.page).length % 2;
  const stray =
    isOdd &&
    markers(translation.page).find(
      ({ offset }) => !ours.some((own) => offset >= own.offset && offset < own.offset + own.text.length),
    );
  if (stray) return [{ ...beside(pair, stray), message: 'This $$ has no partner, so the formula shows as text.' }];
  return bySection(pair, lost, gained).flatMap((section) =>
    section.theirs.slice(0, MAX_COMPARED).flatMap((wanted) => {
      const own = section.ours
        .slice(0, MAX_COMPARED)
        .find((other) => unlikeness(codeOf(other), codeOf(wanted)) <= MAX_UNLIKENESS);
      if (!own) return [];
      const line = positionOf(translation.page, own).line + Number(/^\$\$\s*\n/.test(own.text));
      const bare = ({ text }: Piece): string => text.replace(/^\$+\s*|\s*\$+$/g, '');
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
