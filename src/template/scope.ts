import { fenceWords } from './cell-flags.ts';
import type { Declaration } from './declaration.ts';

/** `placeholders: false`, as a key of the front matter itself. */
const OPT_OUT = /^(["']?)placeholders\1[ \t]*:[ \t]+(?:false|False|FALSE)[ \t]*(?:#.*)?$/m;

/** Whether a page's front matter, given as text, keeps placeholders out of the page. */
export const pageOptsOut = (frontMatter: string): boolean => OPT_OUT.test(frontMatter);

/** Whether the text after a fence's language keeps placeholders out of the block. */
export const blockOptsOut = (meta: string | null | undefined): boolean =>
  fenceWords(meta).some(({ name }) => name === 'no-placeholders');

/** The declaration for code that is left as it is written. */
export const withoutPlaceholders = (declaration: Declaration): Declaration => ({ ...declaration, placeholders: [] });
