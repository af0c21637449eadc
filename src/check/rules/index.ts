import { blockExtra } from './block-extra.ts';
import { blockMissing } from './block-missing.ts';
import { blockMoved } from './block-moved.ts';
import { codeChanged } from './code-changed.ts';
import { directiveChanged } from './directive-changed.ts';
import { fenceBroken } from './fence-broken.ts';
import { fenceDisplay } from './fence-display.ts';
import { fenceLanguage } from './fence-language.ts';
import { fenceOption } from './fence-option.ts';
import { fileUnreadable } from './file-unreadable.ts';
import { foreignCharacter } from './foreign-character.ts';
import { headingId } from './heading-id.ts';
import { inlineCodeChanged } from './inline-code-changed.ts';
import { linkBroken } from './link-broken.ts';
import { admonitionBroken } from './markup/admonition-broken.ts';
import { anchorLost } from './markup/anchor-lost.ts';
import { commentBroken } from './markup/comment-broken.ts';
import { componentChanged } from './markup/component-changed.ts';
import { emphasisBroken } from './markup/emphasis-broken.ts';
import { importBroken, imageBroken } from './markup/file-not-found.ts';
import { frontMatterBroken } from './markup/front-matter-broken.ts';
import { frontMatterChanged } from './markup/front-matter-changed.ts';
import { importChanged } from './markup/import-changed.ts';
import { linkChanged } from './markup/link-changed.ts';
import { linkSyntax } from './markup/link-syntax.ts';
import { mathChanged } from './markup/math-changed.ts';
import { mdxInvalid } from './markup/mdx-invalid.ts';
import { modelChatter } from './markup/model-chatter.ts';
import { nameUndefined } from './markup/name-undefined.ts';
import { pageIncomplete } from './markup/page-incomplete.ts';
import { pageWrapped } from './markup/page-wrapped.ts';
import { proseUntranslated } from './markup/prose-untranslated.ts';
import { shortcodeChanged } from './markup/shortcode-changed.ts';
import { tableBroken } from './markup/table-broken.ts';
import { toolToken } from './markup/tool-token.ts';
import { missingInterpolator } from './missing-interpolator.ts';
import { pageMissing } from './page-missing.ts';
import { pageOrphaned } from './page-orphaned.ts';
import { placeholderChanged } from './placeholder-changed.ts';
import { placeholderUndeclared } from './placeholder-undeclared.ts';
import { placeholderUnused } from './placeholder-unused.ts';
import { recordOrphaned } from './record-orphaned.ts';
import type { Rule } from './rule.ts';
import { sectionStale } from './section-stale.ts';
import { syntaxError } from './syntax-error.ts';
import { textChanged } from './text-changed.ts';
import { uiStringMissing } from './ui-string-missing.ts';
import { waiverInvalid } from './waiver-invalid.ts';

const WAIVABLE: Rule[] = [
  pageWrapped,
  fileUnreadable,
  pageMissing,
  pageOrphaned,
  fenceBroken,
  fenceLanguage,
  fenceOption,
  fenceDisplay,
  blockMissing,
  blockExtra,
  blockMoved,
  codeChanged,
  foreignCharacter,
  placeholderChanged,
  textChanged,
  syntaxError,
  placeholderUndeclared,
  placeholderUnused,
  missingInterpolator,
  headingId,
  linkBroken,
  inlineCodeChanged,
  directiveChanged,
  mdxInvalid,
  nameUndefined,
  componentChanged,
  importChanged,
  importBroken,
  imageBroken,
  frontMatterBroken,
  frontMatterChanged,
  admonitionBroken,
  shortcodeChanged,
  toolToken,
  linkChanged,
  linkSyntax,
  anchorLost,
  emphasisBroken,
  tableBroken,
  mathChanged,
  commentBroken,
  modelChatter,
  pageIncomplete,
  proseUntranslated,
  uiStringMissing,
  sectionStale,
  recordOrphaned,
];

export const RULES: Rule[] = [...WAIVABLE, waiverInvalid(WAIVABLE)];
