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
  uiStringMissing,
  sectionStale,
  recordOrphaned,
];

export const RULES: Rule[] = [...WAIVABLE, waiverInvalid(WAIVABLE)];
