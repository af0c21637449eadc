import { join, resolve } from 'node:path';
import type { Declaration } from '../../template/declaration.ts';
import { frozenCopy, frozenVersionOf } from '../../tutorial/frozen-versions.ts';
import { sitePath, stat, withSlashes } from './files.ts';
import type { PageEntry } from './inventory.ts';

/** Looking for it must not load the YAML parser that its own module needs. */
const USUAL_DECLARATION = 'docs/lockstep.yaml';

/** Files are relative to the site. */
export interface Declarations {
  /** Today's. For that of a page, see `declarationOf`. */
  declaration?: Declaration;
  declarationFile?: string;
  /** Those of frozen versions of the docs, by file. */
  frozenDeclarations?: Record<string, Declaration>;
}

export async function loadDeclarations(
  dir: string,
  root: string,
  named: string | undefined,
  pages: PageEntry[],
): Promise<Declarations> {
  const path = named ? resolve(dir, withSlashes(named)) : join(dir, root, USUAL_DECLARATION);
  const declarationFile = sitePath(dir, path);
  const versions = new Map(pages.flatMap(({ file }) => frozenVersionOf(file) ?? []).map((one) => [one.folder, one]));
  const copies = [...versions.values()].flatMap((version) => frozenCopy(dir, version, declarationFile) ?? []);
  const hasOwn = Boolean(named ?? stat(path));
  if (!hasOwn && copies.length === 0) return {};
  const { readDeclaration } = await import('../../tutorial/declaration-file.ts');
  return {
    declaration: hasOwn ? readDeclaration(path) : undefined,
    declarationFile,
    frozenDeclarations: Object.fromEntries(copies.map((copy) => [copy, readDeclaration(join(dir, copy))])),
  };
}
