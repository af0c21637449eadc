import { findMdxError, isMdx } from '../../languages/mdx/mdx-error.ts';
import { findBadAddress } from '../../languages/mdx/bad-address.ts';
import type { MdxRefusal } from '../../languages/mdx/parse-mdx.ts';
import { declarationOf } from '../../read/tutorial-page.ts';
import type { Rule } from '../rule.ts';
import { lineAt } from './shared.ts';

const TAG_ORDER =
  'Each tag needs its closing tag after it, in the same paragraph or list item. Give a tag its own line where the original does.';
const STRAY_TAG =
  'Write the tag as in the original, with straight quotes. If the < is only text, write \\< or put it between backticks.';
const STRAY_BRACE =
  'Keep what stands between { and } as in the original. If the brace is only text, write \\{ or put it between backticks.';
const BAD_ADDRESS =
  'Write the address as in the original. Put a space after a bare one, or write it as [text](address).';
const MODULE_CODE = 'Copy the import or export from the original, with an empty line after it.';

function adviceFor({ reason, kind }: MdxRefusal): string {
  if (kind === 'address') return BAD_ADDRESS;
  if (reason.includes('import/export')) return MODULE_CODE;
  if (/closing (?:tag|slash)/.test(reason) || kind === 'end-tag-mismatch') return TAG_ORDER;
  return reason.includes('expression') ? STRAY_BRACE : STRAY_TAG;
}

export const mdxInvalid: Rule = {
  name: 'mdx-invalid',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'The page does not compile as MDX, though the original does.',
  advice: 'Compare the tags and braces at this place with those of the original.',
  async translation({ site, original, translation: { page } }) {
    // A broken fence has its own finding, and would explain this one.
    const hasBrokenFence = page.blocks.some(({ fault }) => fault && fault.kind !== 'indented') || page.shortWrappers;
    if (!isMdx(site, original) || hasBrokenFence) return [];
    const { name, mdx } = site.renderer;
    const placeholders = declarationOf(original, site)?.placeholders.map((placeholder) => placeholder.name);
    const refusal =
      (await findMdxError(page, original.page, { ...mdx, placeholders })) ??
      (name === 'Docusaurus' ? await findBadAddress(page, original.page, mdx) : undefined);
    if (!refusal) return [];
    const line = Math.min(refusal.line, page.lines.length);
    const reason = refusal.reason.replace(/ \(note: .*/, '');
    const message = `This page does not compile as MDX, so the build stops: ${reason}.`;
    return [
      {
        line,
        column: refusal.column,
        message,
        advice: adviceFor(refusal),
        actual: lineAt(page, line),
        subject: reason,
      },
    ];
  },
};
