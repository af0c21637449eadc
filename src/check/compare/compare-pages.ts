import type { CodeBlock } from '../../markdown/page.ts';
import { once } from '../read/remember.ts';
import type { Mode } from '../languages/lexer.ts';
import { differsOnlyInPlainComments } from '../languages/plain-comments.ts';
import type { BlockPair } from '../pair/align-blocks.ts';
import type { AlignedPages } from '../pair/align-pages.ts';
import { compareWith, hasCodeOnFenceLine, type CompareSettings } from './compare-blocks.ts';
import type { Comparison } from './compare-code.ts';
import { findRegrouped } from './regrouped.ts';

export interface ComparedPair extends BlockPair {
  comparison: Comparison;
}

/** All that the rules look at. */
export interface PagePair extends AlignedPages {
  settings: CompareSettings;
  /** The pairs whose fences are sound on both sides. A broken fence is a block's only finding. */
  sound: BlockPair[];
  /** Those of them that differ in more than plain comments. */
  differing(): ComparedPair[];
}

function isSound(pair: BlockPair): boolean {
  const { original, translated } = pair;
  if (original.fault || translated.fault)
    return original.fault?.kind === 'indented' && (translated.fault?.kind ?? 'indented') === 'indented';
  return !hasCodeOnFenceLine(pair);
}

function needsLexer({ original, translated }: BlockPair): boolean {
  return (
    original.code !== translated.code && !differsOnlyInPlainComments(original.code, translated.code, original.language)
  );
}

export function comparePages(pages: AlignedPages, mode: Mode = pages.exact ? 'tutorial' : 'ordinary'): PagePair {
  const settings = { mode, locale: pages.translation.locale };
  const regrouped = mode === 'ordinary' ? findRegrouped(pages, settings) : new Set<CodeBlock>();
  const standsAlone = (block: CodeBlock): boolean => !regrouped.has(block);
  const sound = pages.pairs.filter((pair) => isSound(pair) && standsAlone(pair.original));
  // An earlier version is often wanted only for its markup.
  const differing = once(() =>
    sound.filter(needsLexer).map(({ original, translated, moved }) => ({
      original,
      translated,
      moved,
      comparison: compareWith(original, translated.code, settings),
    })),
  );
  const [missing, extra] = [pages.missing.filter(standsAlone), pages.extra.filter(standsAlone)];
  return Object.assign({}, pages, { missing, extra, settings, sound, differing });
}
