import { positionInBlock, type CodeBlock, type Page } from '../../markdown/page.ts';
import { renderCode } from '../../template/render.ts';
import { withExamples } from '../../template/settings.ts';
import { identityOf } from '../pair/likeness.ts';
import { findInlinedCode } from '../compare/inlined-code.ts';
import { mayParseDifferently } from '../compare/same-syntax.ts';
import { isIgnored } from '../pair/align-pages.ts';
import {
  findCertainSyntaxError,
  findSyntaxError,
  pinpoint,
  brokeInFirstRuleset,
  findBreakage,
  type SyntaxProblem,
} from '../languages/syntax/syntax-error.ts';
import { linesAround, textOf } from '../languages/token.ts';
import { languageId, mayShareGrammar, traitsOf } from '../languages/language.ts';
import { declarationOf, declarationOfBlock, usesLockstep } from '../read/tutorial-page.ts';
import type { Draft, Rule } from './rule.ts';

async function describe(block: CodeBlock, problem: SyntaxProblem, code = block.code): Promise<Draft> {
  const { parser, offset } = await pinpoint({ ...block, code }, problem);
  return {
    ...positionInBlock({ ...block, code }, offset),
    message: `This block is not valid ${parser}.`,
    actual: textOf(code, linesAround(code, { start: offset, end: offset })),
    subject: identityOf(block),
    block,
    parser,
  };
}

/** Whether the original writes signatures or pseudo-code under a block's language, as a translator then may. */
async function hasSketches({ blocks }: Page, { language }: CodeBlock): Promise<boolean> {
  for (const block of blocks) if (block.language === language && (await findCertainSyntaxError(block))) return true;
  return false;
}

export const syntaxError: Rule = {
  name: 'syntax-error',
  severity: 'error',
  summary: 'A block does not parse, though the original does.',
  advice: 'Look for a lost or doubled quote, bracket or comma at this place or just before it.',
  // Choices act on whole blocks, so if each block parses, the page does under every choice.
  async original(document, site) {
    const declaration = declarationOf(document, site);
    const drafts: Draft[] = [];
    if (!declaration || !usesLockstep(document, site)) return drafts;
    const values = withExamples(declaration, {});
    for (const block of document.page.blocks.filter((block) => !block.fault && !isIgnored(site, block))) {
      const { text } = renderCode(block.code, block.language, values, declarationOfBlock(block, declaration));
      const error = await findSyntaxError({ ...block, code: text });
      if (error) drafts.push(await describe(block, error, text));
    }
    return drafts;
  },
  async translation(pair) {
    const {
      differing,
      original: { page },
    } = pair;
    const extra = pair.extra.filter((block) => !findInlinedCode(pair).has(block));
    const drafts: Draft[] = [];
    for (const { original, translated, comparison } of differing()) {
      if (!mayShareGrammar(original.language, translated.language) || !mayParseDifferently(comparison)) continue;
      const error = await findBreakage(original, translated.code);
      if (!error) continue;
      const ruleset = (await brokeInFirstRuleset(original, translated.code)) ? 1 : 2;
      drafts.push({
        ...(await describe(translated, error)),
        originalLine: original.line,
        originalBlock: original,
        ruleset,
      });
    }
    const originals = new Set(extra.length > 0 ? page.blocks.map(identityOf) : []);
    for (const block of extra.filter((block) => !block.fault && !originals.has(identityOf(block)))) {
      const error = await findCertainSyntaxError(block);
      const ruleset = traitsOf(languageId(block.language)).parser?.ruleset;
      if (error && !(await hasSketches(page, block))) drafts.push({ ...(await describe(block, error)), ruleset });
    }
    return drafts;
  },
};
