import { findMarks, type Mark } from '../../markdown/directives.ts';
import type { Page } from '../../markdown/page.ts';
import { DIRECTIVES } from '../../template/vocabulary.ts';
import { findChanges } from '../compare/changes.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import { usesDirectives } from '../read/tutorial-page.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

const TAGS = new Map(DIRECTIVES.map(({ tag, name }) => [tag, name]));
const OURS = new Set([...TAGS.values(), 'item']);

const keyOf = ({ kind, name, attributes }: Mark): string => `${kind} ${name} ${attributes}`;

/** The conditions under which each of a page's blocks is shown. */
function conditionsOf(page: Page, marks: Mark[]): Map<number, string> {
  const open: string[] = [];
  let next = 0;
  return new Map(
    page.blocks.map(({ line }) => {
      for (let mark; (mark = marks[next]) && mark.line < line; next++) {
        if (mark.name === 'when' && mark.kind === 'open') open.push(mark.attributes);
        if (mark.name === 'when' && mark.kind === 'close') open.pop();
      }
      return [line, open.join()];
    }),
  );
}

function find({ exact, original, translation, sound }: PagePair): Draft[] {
  if (!exact && !usesDirectives(original.page)) return [];
  const [theirs, ours] = [original, translation].map(({ page }) =>
    exact ? findMarks(page, TAGS) : findMarks(page, new Map()).filter(({ name }) => OURS.has(name)),
  ) as [Mark[], Mark[]];
  const written = ({ lines }: Page, mark: Mark | undefined): string | undefined => mark && lines[mark.line - 1]?.trim();
  const drafts = findChanges(theirs.map(keyOf), ours.map(keyOf)).flatMap(({ removed, added }) => {
    const [lost, gained] = [theirs.slice(removed.start, removed.end)[0], ours.slice(added.start, added.end)[0]];
    const mark = lost ?? (gained as Mark);
    // A container that is renamed, lost or added is reported where it opens.
    if (
      mark.kind === 'close' &&
      theirs
        .filter(({ kind }) => kind === 'open')
        .map(({ name }) => name)
        .join() !==
        ours
          .filter(({ kind }) => kind === 'open')
          .map(({ name }) => name)
          .join()
    )
      return [];
    const what =
      mark.kind === 'item'
        ? 'checklist item'
        : `${mark.kind === 'close' ? 'end of the ' : ''}directive ${quote(mark.name)}`;
    const verdict = !gained ? 'is missing here' : lost ? 'differs from the original' : 'is not in the original';
    const before = { theirs: theirs[removed.start - 1]?.line ?? 0, ours: ours[added.start - 1]?.line ?? 0 };
    const line = Math.min(
      before.ours + mark.line - before.theirs,
      ours[added.start]?.line ?? translation.page.lines.length,
    );
    return {
      ...(gained ? at(gained) : { line: Math.max(1, line), column: 1 }),
      message: `The ${what} ${verdict}.`,
      originalLine: lost?.line,
      expected: written(original.page, lost),
      actual: written(translation.page, gained),
    };
  });
  if (drafts.length > 0) return drafts;
  const [left, right] = [conditionsOf(original.page, theirs), conditionsOf(translation.page, ours)];
  return sound
    .filter((pair) => !pair.moved && left.get(pair.original.line) !== right.get(pair.translated.line))
    .map((pair) => ({
      ...at(pair.translated),
      originalLine: pair.original.line,
      message: 'This block is shown under other choices than in the original.',
    }));
}

export const directiveChanged: Rule = {
  name: 'directive-changed',
  severity: 'error',
  summary: 'A directive or checklist item is changed, missing or extra.',
  advice: 'Translate only the label in [ ] and the content. Keep the name and everything in { } as in the original.',
  translation: find,
};
