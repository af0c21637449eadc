import { existsSync } from 'node:fs';
import { posix } from 'node:path';

/** A copy of a docs folder that `docusaurus docs:version` has made. Paths are relative to the site. */
export interface FrozenVersion {
  /** The id of its docs plugin. */
  instance: string;
  name: string;
  folder: string;
  /** The folder that it is a copy of, going by Docusaurus' custom: `docs`, or the id of the instance. */
  source: string;
}

/** `versioned_docs/version-1.0/`, or `website/community_versioned_docs/version-1.0/`. */
const VERSION_FOLDER = /^(?<root>.*?\/)??(?:(?<instance>[^/]+)_)?versioned_docs\/version-(?<name>[^/]+)(?=\/|$)/;

export function frozenVersionOf(path: string): FrozenVersion | undefined {
  const match = VERSION_FOLDER.exec(path);
  if (!match) return undefined;
  const { root = '', instance, name = '' } = match.groups ?? {};
  return { instance: instance ?? 'default', name, folder: match[0], source: root + (instance ?? 'docs') };
}

/** Whether a version that has no copy of a file is older than the file, which lies in the folder that was frozen. */
export const isLentTo = ({ source }: FrozenVersion, file: string): boolean => file.startsWith(`${source}/`);

/** The version's copy of a file. A docs folder may have any name and depth, so each tail of the path is tried. */
export function frozenCopy(siteDir: string, { folder }: FrozenVersion, file: string): string | undefined {
  const parts = file.split('/').filter((part) => part !== '..');
  return parts
    .map((_, index) => posix.join(folder, ...parts.slice(index)))
    .find((copy) => existsSync(`${siteDir}/${copy}`));
}
