import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { escapeForPattern } from '../../languages/wording/patterns.ts';
import { importsOf, namesDefinedIn, type Import } from '../../read/markup/imports.ts';
import { piecesIn, positionOf, proseOf } from '../../read/markup/prose.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { beside, lineAt } from './shared.ts';

const isPath = (source: string): boolean => /^(?:\.|@site\/|@\/|~\/|\/)/.test(source);

function describeLost(pair: PagePair, lost: Import): Draft[] {
  const { page } = pair.translation;
  const defined = namesDefinedIn(page);
  const isUsed = (name: string): boolean =>
    new RegExp(`(?:<|\\{[^{}\\n]*?\\b)${escapeForPattern(name)}\\b`).test(
      proseOf(page).text.replace(/^import[^]*?["'].*/gm, ''),
    );
  const needed = lost.names.filter((name) => !defined.has(name) && isUsed(name));
  const [remains] = piecesIn(page, new RegExp(`^.*["'“„«‘「] ?${escapeForPattern(lost.source)}(?![\\w/.-]).*`, 'gm'));
  const isStillImport = importsOf(page).some(({ source }) => source === lost.source);
  if (remains && !isStillImport) {
    const { line } = positionOf(page, remains);
    const isWholeLine = !lost.text.includes('\n') && lineAt(page, line).split(/["'“„«‘「”’»」]/).length <= 3;
    const mend = isWholeLine ? [{ line, count: 1, lines: [lost.text] }] : undefined;
    return [{ ...beside(pair, remains, lost), message: 'This line is no longer an import.', slip: true, mend }];
  }
  const [name] = needed;
  if (!name) return [];
  const [use = { offset: 0 }] = piecesIn(page, new RegExp(`<${escapeForPattern(name)}\\b`, 'g'));
  const place = remains ?? use;
  return [
    {
      ...beside(pair, place, lost),
      message: `The page uses ${quote(name)} and does not import it, so the build stops.`,
      slip: true,
    },
  ];
}

function find(pair: PagePair): Draft[] {
  const { site, original, translation } = pair;
  const theirs = isMdx(site, original) ? importsOf(original.page) : [];
  return theirs.flatMap((wanted) => {
    const ours = importsOf(translation.page);
    const own = ours.find(({ names, source }) =>
      wanted.names.length > 0 ? wanted.names.every((name) => names.includes(name)) : source === wanted.source,
    );
    if (!own) return describeLost(pair, wanted);
    // A file may have a translation of its own, and `import-broken` looks for it.
    if (own.source === wanted.source || isPath(own.source) || isPath(wanted.source)) return [];
    return {
      ...beside(pair, own, wanted),
      message: `This import is from ${quote(own.source)}, not ${quote(wanted.source)}.`,
    };
  });
}

export const importChanged: Rule = {
  name: 'import-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An import was translated, changed or lost.',
  advice: "Copy the original's import to the top of the page. It is code, and nothing in it is translated.",
  translation: find,
};
