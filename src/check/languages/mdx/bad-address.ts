import type { Page } from '../../../markdown/page.ts';
import { piecesIn, positionOf } from '../../read/markup/prose.ts';
import type { MdxSyntax } from '../../site/renderer.ts';
import type { MdxRefusal } from './parse-mdx.ts';

/** An address up to the end of its host, or of whatever is joined to that. */
const UP_TO_PATH = /https?:\/{0,2}[^\s/?#]*/g;
/** `https://example.org:80`, with nothing after it but the end of a link or a sentence. */
const PLAIN_HOST = /^https?:\/\/(?:[a-z][\w-]*\.)*[a-z][\w-]*(?::\d{1,4})?[)"'.,]*$/i;
const MAX_LINES_PARSED = 50;

/** Docusaurus stops at a link that is no URL. A bare one runs on to the next space: `http://localhost:3000。次`. */
export async function findBadAddress(page: Page, original: Page, syntax: MdxSyntax): Promise<MdxRefusal | undefined> {
  const suspects = piecesIn(page, UP_TO_PATH).filter(({ text }) => !PLAIN_HOST.test(text) && !URL.canParse(text));
  for (const suspect of suspects.slice(0, MAX_LINES_PARSED)) {
    if (original.text.includes(suspect.text)) continue;
    const position = positionOf(page, suspect);
    const { parseAddresses } = await import('./parse-mdx.ts');
    const addresses = await parseAddresses(page.lines[position.line - 1] ?? '', syntax);
    const bad = addresses.find((address) => /^https?:/.test(address) && !URL.canParse(address, 'unspecified://'));
    if (bad && !original.text.includes(bad)) return { ...position, kind: 'address', reason: `\`${bad}\` is not a URL` };
  }
  return undefined;
}
