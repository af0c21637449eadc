import type { PagePair } from '../../compare/compare-pages.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { endsInColons, isCloser, isOpener, MARGIN, needsCloser, type BoxLine } from '../../read/markup/admonitions.ts';
import { asWritten, matchesIn, piecesIn, positionOf } from '../../read/markup/prose.ts';
import type { Draft } from '../rule.ts';
import { KEYWORDS } from './box-keywords.ts';
import { beside, lineAt, replacing } from './shared.ts';

/** A marker's signs, or their full-width forms, perhaps spaced or escaped: `：：：tip`, `::tip`, `? ? ? tip`, `\:::`. */
const MARKER_LIKE = new RegExp(
  `^(${MARGIN})((?:(?:[:：!！?？/／]|\\\\\\.) ?){2,8})(?:(\\p{L}[\\p{L}\\p{M}-]*)| *$)`,
  'gmu',
);
const OPENER_AFTER_TEXT = /:::(?<=[^\s:>*+.=#-] ?:::) ?[A-Za-z]+/;
const CLOSER_AFTER_TEXT = /:::(?<=[^\s:>] {0,9}:::):{0,9} *$/;
const AFTER_TEXT = new RegExp(anyOf(OPENER_AFTER_TEXT, CLOSER_AFTER_TEXT), 'gm');

const NO_MARKER = 'These signs neither open nor close a box.';
const NO_MARKER_ADVICE = "Write the original's plain signs, such as :::, at the start of a line of their own.";

/** Openers that nothing closes, and closers that close nothing. */
function unpaired(lines: BoxLine[]): BoxLine[] {
  const [open, stray]: [BoxLine[], BoxLine[]] = [[], []];
  for (const line of lines.filter(needsCloser)) {
    if (isOpener(line) && !endsInColons(line)) open.push(line);
    if (!isCloser(line)) continue;
    const twin = open.findLastIndex(({ marker }) => marker === line.marker);
    const at = twin === -1 ? open.findLastIndex(({ marker }) => line.marker.startsWith(marker)) : twin;
    for (const loose of at === -1 ? [line] : open.splice(at).slice(1)) stray.push(loose);
  }
  return [...stray, ...open];
}

export const lacksCloser = (lines: BoxLine[]): boolean => unpaired(lines).some(isOpener);

/** Lines that start with what is left of one of the original's markers. */
function findMangled(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const { original, translation } = pair;
  const { page } = translation;
  const sound = new Set(ours.map(({ offset }) => offset));
  const inherited = new Set(piecesIn(original.page, MARKER_LIKE).map(({ text }) => text));
  const forms = [...new Map(theirs.filter(isOpener).map((line) => [line.marker + line.gap, line])).values()];
  return matchesIn(page, MARKER_LIKE).flatMap(({ index, 0: whole, 1: margin = '', 2: text = '', 3: keyword }) => {
    const piece = { offset: index + margin.length, text };
    if (sound.has(piece.offset) || inherited.has(whole)) return [];
    const signs = asWritten(page, piece).normalize('NFKC').replace(/[\\ ]/g, '');
    const [wanted, ...others] = forms.filter(({ marker }) => signs === marker[0]?.repeat(signs.length));
    const isMeant = keyword ? signs.length > 2 || KEYWORDS.includes(keyword) : wanted && needsCloser(wanted);
    if (!wanted || !isMeant) return [];
    const marker = wanted.marker + (keyword ? wanted.gap : '');
    const mend = others.length === 0 ? replacing(page, positionOf(page, piece), text.length, marker) : undefined;
    return { ...beside(pair, piece), message: NO_MARKER, advice: NO_MARKER_ADVICE, mend };
  });
}

function findAfterText(pair: PagePair, ours: BoxLine[]): Draft[] {
  const { page } = pair.translation;
  if (piecesIn(pair.original.page, AFTER_TEXT).length > 0) return [];
  const boxLines = new Set(ours.map((line) => positionOf(page, line).line));
  return piecesIn(page, AFTER_TEXT)
    .filter((piece) => !boxLines.has(positionOf(page, piece).line))
    .map((piece) => ({ ...beside(pair, piece), message: NO_MARKER, advice: NO_MARKER_ADVICE }));
}

/** With as many markers as the original, each should do what its counterpart does. */
function findMiscast(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const roleOf = (line: BoxLine): string => (isCloser(line) ? `closes ${line.marker}` : `opens ${isOpener(line)}`);
  const differing = ours.flatMap((own, index) => {
    const wanted = theirs.length === ours.length ? theirs[index] : undefined;
    return wanted && roleOf(own) !== roleOf(wanted) ? { own, wanted } : [];
  });
  return (differing.length === 1 ? differing : []).map(({ own, wanted }) => ({
    ...beside(pair, own, wanted),
    message: `This line no longer ${isCloser(wanted) ? 'closes' : 'opens'} its box.`,
    advice: isCloser(wanted)
      ? `Write ${wanted.marker} alone on its line.`
      : `Start the line with ${wanted.marker + wanted.gap + wanted.keyword}.`,
  }));
}

/** Whether the last box of a page, or of a box round it, ends with that in the original too. */
function swallowsNothing({ original }: PagePair, theirs: BoxLine[], ours: BoxLine[], loose: BoxLine): boolean {
  const next = ours[ours.indexOf(loose) + 1];
  const closer = theirs[ours.indexOf(loose) + 1];
  if (loose.marker[0] !== ':' || !closer || !isCloser(closer) || theirs.length !== ours.length + 1) return false;
  const following = original.page.lines.slice(positionOf(original.page, closer).line).find((line) => line.trim());
  if (!next) return following === undefined;
  return isCloser(next) && next.marker.length > loose.marker.length && following?.trim() === next.marker;
}

function describeLoose(pair: PagePair, loose: BoxLine): Draft {
  const place = beside(pair, loose);
  const margin = lineAt(pair.translation.page, place.line).slice(0, place.column - 1);
  return isCloser(loose)
    ? {
        ...place,
        message: 'This line closes no box, so it shows as text.',
        advice: "Put the original's opening line above the text of the box, or remove this one.",
      }
    : {
        ...place,
        message: 'This box is never closed, so it swallows what follows.',
        advice: `Put a line of ${margin.replace(/[^>\t]/g, ' ') + loose.marker} after the last line of its text.`,
      };
}

/** Markers that are broken, or have no partner. The first explanation that fits is the only one. */
export function findMarkers(pair: PagePair, theirs: BoxLine[], ours: BoxLine[]): Draft[] {
  const loose = unpaired(ours);
  const lacksBoxes = ours.filter(isOpener).length < theirs.filter(isOpener).length;
  if (loose.length === 0 && !lacksBoxes) return [];
  const broken = [...findMangled(pair, theirs, ours), ...findAfterText(pair, ours)];
  if (broken.length > 0 || unpaired(theirs).length > 0) return broken;
  const miscast = findMiscast(pair, theirs, ours);
  if (miscast.length > 0) return miscast;
  return loose.map((line) =>
    swallowsNothing(pair, theirs, ours, line)
      ? { ...describeLoose(pair, line), severity: 'warning', message: 'This box is never closed.' }
      : describeLoose(pair, line),
  );
}
