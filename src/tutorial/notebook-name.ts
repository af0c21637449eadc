import { posix } from 'node:path';
import { slug } from 'github-slugger';

/** `01-` in `01-install.md` only sets the order of the sidebar. */
const NUMBER_PREFIX = /^\d+[-_. ]+(?=\D)/;
const NAMES_ITS_FOLDER = /^(?:_?index|readme)$/i;
const HOLDS_ALL_DOCS = /^(?:|docs|content|pages|version-.*)$/;

/** What to call the notebook of an original page, without locale and ending. */
export function notebookName(original: string, title: string): string {
  const { dir, name } = posix.parse(original);
  if (!NAMES_ITS_FOLDER.test(name)) return name.replace(NUMBER_PREFIX, '');
  const folder = posix.basename(dir);
  return HOLDS_ALL_DOCS.test(folder) ? slug(title) || 'tutorial' : folder.replace(NUMBER_PREFIX, '');
}
