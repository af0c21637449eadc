import { matchesIn, perPage, proseOf, type Piece } from './prose.ts';

export interface Import extends Piece {
  /** The names that it gives the page. */
  names: string[];
  source: string;
}

/** `import A, { B } from 'c'` or `import 'c'`, at the start of a line or after another. */
const IMPORT = /import(?<=(?:^|["']; ?)import)\s+(?:([\p{L}\d_$*\s,{}]{1,2000}?)\s*from\s*)?(["'])([^"'\n]+)\2;?/gmu;
const EXPORT = /^export\s+(?:const|let|var|(?:async\s+)?function|class)\s+([^=(]{1,2000})/gm;
const NAME = /[\p{L}_$][\p{L}\d_$]*/gu;

export const importsOf = perPage((page): Import[] =>
  proseOf(page).text.includes('import')
    ? matchesIn(page, IMPORT).map(({ index, 0: text, 1: clause = '', 3: source = '' }) => ({
        offset: index,
        text,
        names: clause.replace(/\S+\s+as\s/g, ' ').match(NAME) ?? [],
        source,
      }))
    : [],
);

export const namesExportedBy = perPage((page): string[] =>
  page.text.includes('export ') ? matchesIn(page, EXPORT).flatMap(([, names = '']) => names.match(NAME) ?? []) : [],
);

/** The names that a page imports or exports. */
export const namesDefinedIn = perPage(
  (page) => new Set([...importsOf(page).flatMap(({ names }) => names), ...namesExportedBy(page)]),
);

/** `<Name`, or anything between braces on one line. */
const USE = /<[\p{L}_$][\p{L}\d_$]*|\{[^{}\n]*/gu;

/** The names in a page's tags and expressions, each with its first place. */
export const namesUsedIn = perPage((page) => {
  const uses = new Map<string, Piece>();
  const inImports = new Set(importsOf(page).map(({ offset, text }) => offset + text.indexOf('{')));
  for (const { index, 0: text } of matchesIn(page, USE))
    for (const name of inImports.has(index) ? [] : (text.match(NAME) ?? []))
      if (!uses.has(name)) uses.set(name, { offset: index, text });
  return uses;
});
