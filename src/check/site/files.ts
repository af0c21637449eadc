import { lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { decodeText, EncodingError } from '../../markdown/decode.ts';
import { InputError } from '../../template/input-error.ts';

export const PAGE_EXTENSION = /\.(?:mdx?|markdown|mdoc)$/i;

export function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A link that leads to itself, or a file where a folder should be.
    return undefined;
  }
}

export const isFolder = (path: string): boolean => stat(path)?.isDirectory() ?? false;

/** A path as reports show it: relative to the site, with forward slashes. */
export const sitePath = (dir: string, path: string): string => relative(dir, resolve(dir, path)).split(sep).join('/');

/** A path as it was typed on Windows. */
export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

export function listNames(folder: string): string[] {
  return isFolder(folder) ? readdirSync(folder).sort() : [];
}

/** The files under a folder. A linked folder is followed once, so a loop of links ends. */
export function listFiles(folder: string, extension: RegExp): string[] {
  if (!isFolder(folder)) return [];
  const files: string[] = [];
  const followed = new Set<string>();
  const visit = (prefix: string): void => {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const name = prefix + entry.name;
      const target = entry.isSymbolicLink() ? stat(join(folder, name)) : entry;
      if (target?.isFile() && extension.test(name)) files.push(name);
      if (!target?.isDirectory()) continue;
      if (entry.isSymbolicLink()) {
        const real = realpathSync(join(folder, name)) + sep;
        if (followed.has(real) || (realpathSync(join(folder, prefix)) + sep).startsWith(real)) continue;
        followed.add(real);
      }
      visit(`${name}/`);
    }
  };
  visit('');
  return files.sort();
}

/** Reads one of Lockstep's own files, without which it cannot go on. */
export function readOwnFile(path: string): string {
  try {
    return decodeText(readFileSync(path)).text;
  } catch (error) {
    if (error instanceof EncodingError) throw new InputError(`${path} ${error.message}`);
    throw new InputError(
      stat(path) ? `${path} cannot be read: ${(error as Error).message}` : `${path} does not exist.`,
    );
  }
}

export function readOwnJson(path: string): unknown {
  const text = readOwnFile(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
}

/** Renaming over a file would get past its read-only flag, and a link in a pull request may lead anywhere. */
export function mayReplace(dir: string, file: string): boolean {
  const path = join(dir, file);
  if (((stat(path)?.mode ?? 0) & 0o222) === 0) return false;
  const real = realpathSync.native(path);
  // Translations in a second repository lie outside the site by the user's own choice.
  if (file.startsWith('../')) return !lstatSync(path).isSymbolicLink();
  return !relative(realpathSync.native(dir), real).startsWith(`..${sep}`);
}

/** Replaces a file all at once, so that an interruption leaves the old one whole. */
export async function writeWhole(path: string, content: string | Buffer, { fsync = true } = {}): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  try {
    mkdirSync(dirname(path), { recursive: true });
    await writeFileAtomic(path, content, { fsync });
  } catch (error) {
    throw new InputError(`${path} cannot be written: ${(error as Error).message}`);
  }
}
