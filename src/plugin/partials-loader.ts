import { resolve } from 'node:path';
import { sitePath } from '../check/site/files.ts';
import { InputError } from '../template/input-error.ts';
import { readWholePage } from '../tutorial/partials.ts';

interface LoaderContext {
  resourcePath: string;
  getOptions(): { siteDir: string };
  addDependency(file: string): void;
}

const READS_WHOLE_PAGE = /::(?:notebook|run-all)\b|<(?:Notebook|RunAll)\b/;
const IMPORTS_PARTIAL = /\.mdx?['"]/i;

/** Changes nothing. A page's notebook holds its partials, so the bundler must compile it again when one is edited. */
export default function dependOnPartials(this: LoaderContext, source: string): string {
  if (!READS_WHOLE_PAGE.test(source) || !IMPORTS_PARTIAL.test(source)) return source;
  const { siteDir } = this.getOptions();
  try {
    const { files } = readWholePage({ dir: siteDir }, sitePath(siteDir, this.resourcePath));
    for (const { file } of files) this.addDependency(resolve(siteDir, file));
  } catch (error) {
    // If the page does have a notebook, the remark transform reports this.
    if (!(error instanceof InputError)) throw error;
  }
  return source;
}
