import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Declaration } from '../template/declaration.ts';
import { readDeclaration } from '../tutorial/declaration-file.ts';
import { frozenCopy, frozenVersionOf, type FrozenVersion } from '../tutorial/frozen-versions.ts';

/** Files are relative to the site. */
export interface SiteDeclarations {
  file: string;
  current: Declaration;
  /** Every frozen version of the docs, with its copy of the declaration if it has one. */
  versions: (FrozenVersion & { copy?: { file: string; declaration: Declaration } })[];
}

export const NO_DECLARATION: Declaration = {
  version: 1,
  placeholders: [],
  choices: [],
  derived: [],
  conflicts: [],
  presets: [],
};

export const VERSION_FOLDERS = '{versioned_docs,*_versioned_docs}/version-*';

export function readDeclarations(siteDir: string, file: string, isRequired: boolean): SiteDeclarations {
  const read = (file: string): Declaration => readDeclaration(join(siteDir, file));
  const folders = globSync(VERSION_FOLDERS, { cwd: siteDir, onlyDirectories: true, expandDirectories: false }).sort();
  const versions = folders
    .flatMap((folder) => frozenVersionOf(folder) ?? [])
    .map((version) => {
      const copy = frozenCopy(siteDir, version, file);
      return copy ? { ...version, copy: { file: copy, declaration: read(copy) } } : version;
    });
  return { file, current: isRequired || existsSync(join(siteDir, file)) ? read(file) : NO_DECLARATION, versions };
}

export function declarationIn({ current, versions }: SiteDeclarations, file: string): Declaration {
  return versions.find(({ copy }) => copy?.file === file)?.copy?.declaration ?? current;
}
