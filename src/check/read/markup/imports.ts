import type { Page } from '../../../markdown/page.ts';
import { matchesIn, perPage, proseOf, type Piece } from './prose.ts';

export interface Import extends Piece {
  /** The names that it gives the page. */
  names: string[];
  source: string;
}

const IMPORT = /^import\s+(?:([\p{L}\d_$*\s,{}]{1,2000}?)\s*from\s*)?(["'])([^"'\n]+)\2;?/gmu;
const EXPORT = /^export\s+(?:const|let|var|(?:async\s+)?function|class)\s+([^=(]+)/gm;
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

/** The names that a page imports or exports. */
export const namesDefinedIn = (page: Page): Set<string> =>
  new Set([
    ...importsOf(page).flatMap(({ names }) => names),
    ...(proseOf(page).text.includes('\nexport ') || page.text.startsWith('export ')
      ? matchesIn(page, EXPORT)
      : []
    ).flatMap(([, names = '']) => names.match(NAME) ?? []),
  ]);
