import { scriptRegions } from './regions/script.ts';
import type { CodeBlock } from '../../markdown/page.ts';
import { fenceOption } from '../../template/vocabulary.ts';
import { guessLanguage, isMostlyProse, looksLikeProgram } from './guess-language.ts';
import { isKnown, languageId, traitsOf } from './language.ts';
import { withBorrowedComments } from './regions/borrowed-comments.ts';
import { diagramRegions } from './regions/diagram.ts';
import { genericRegions } from './regions/generic.ts';
import { prismId } from './regions/load-prism.ts';
import { prismRegions } from './regions/prism.ts';
import { withNestedComments } from './regions/nested-comments.ts';
import { sessionRegions, SHELL_PROMPT } from './regions/transcript.ts';
import { unknownLanguageRegions } from './regions/unknown-language.ts';
import { PLAIN, UNKNOWN_LANGUAGE } from './table.ts';
import { matchRegions } from './token.ts';
import type { Freedom, RegionFinder, Traits } from './traits.ts';

/**
 * - `ordinary`: style is free.
 * - `tutorial`: style counts too.
 * - `ruleset 1`: as the first release read every block, which is what its baselines recorded.
 */
export type Mode = 'ordinary' | 'tutorial' | 'ruleset 1';

/** How to read a canonical block, and so its translations too. */
export interface Lexer {
  language: string;
  /** `plain` may be code, output or prose; a `diagram` may rename its nodes. */
  genre: 'code' | 'shell' | 'plain' | 'diagram';
  traits: Traits;
  regions: RegionFinder;
  freedoms: Freedom[];
  mode: Mode;
  /** Lexers that have the same one cut any code in the same way. */
  id?: string;
}

/** Some of Prism's patterns take quadratic time. Past these sizes a block is data, and the generic lexer does. */
const MAX_PRISM_BLOCK = 100_000;
const MAX_PRISM_LINE = 5000;
const OVERLONG_LINE = new RegExp(`^.{${MAX_PRISM_LINE}}`, 'm');

const isData = (code: string): boolean =>
  code.length > MAX_PRISM_BLOCK || (code.length >= MAX_PRISM_LINE && OVERLONG_LINE.test(code));

type Reading = Omit<Lexer, 'freedoms' | 'mode'>;

const PLAIN_TEXT: Reading = { language: PLAIN, genre: 'plain', traits: traitsOf(PLAIN), regions: genericRegions };
const CHECKED_OUTPUT: Reading = {
  language: PLAIN,
  genre: 'code',
  traits: { ...traitsOf(PLAIN), layout: 'lines' },
  regions: () => [],
};

function ownRegions(language: string, original: string, mode: Mode): RegionFinder | undefined {
  const { regions, nestedComments, prompt, family } = traitsOf(language);
  const grammar = prismId(language);
  if (family === 'script' && mode !== 'ruleset 1') {
    const hasTags = language.endsWith('x') || regions?.(original, language) !== undefined;
    return (code) => scriptRegions(code, hasTags);
  }
  const basic =
    regions?.(original, language, mode === 'ruleset 1') ?? (grammar && ((code: string) => prismRegions(code, grammar)));
  if (!basic || mode === 'ruleset 1') return basic || undefined;
  const whole = nestedComments ? withNestedComments(basic) : basic;
  return prompt?.test(original) ? (code) => sessionRegions(code, whole, prompt) : whole;
}

function readingOfProgram(language: string, original: string, mode: Mode): Reading {
  const traits = traitsOf(language);
  const own = ownRegions(language, original, mode);
  const isShell = traits.layout === 'words';
  const isTranscript = isShell && SHELL_PROMPT.test(original);
  const precise = isTranscript && own ? own : withBorrowedComments(own ?? genericRegions, language, original);
  const isUsual = traits.family === 'script' && precise === own;
  return {
    id: isUsual ? `${mode} ${language} ${traits.regions?.(original, language) !== undefined}` : undefined,
    language,
    genre: !own ? 'plain' : isShell ? 'shell' : 'code',
    traits,
    regions: (code) => (isData(code) ? genericRegions(code) : precise(code)),
  };
}

type Original = Pick<CodeBlock, 'language' | 'meta' | 'code'>;

function readingOf({ language: written, meta, code }: Original, mode: Mode): Reading {
  if (fenceOption(meta, 'output')) return CHECKED_OUTPUT;
  const language = languageId(written);
  const traits = traitsOf(language);
  if (traits.content === 'diagram') return { language, genre: 'diagram', traits, regions: diagramRegions };
  const isUnknown = !isKnown(language) && !traits.regions;
  const isNote = mode === 'ordinary' && isUnknown && isMostlyProse(code);
  if (traits.content === 'prose' || isNote)
    return { language, genre: 'plain', traits, regions: (text) => matchRegions(text, /.+/g, 'text') };
  if (isUnknown && !traits.content && mode !== 'ruleset 1' && looksLikeProgram(code))
    return { language, genre: 'code', traits: UNKNOWN_LANGUAGE, regions: unknownLanguageRegions(code) };
  const meant = traits.content === 'unmarked' ? guessLanguage(code) : language;
  return meant ? readingOfProgram(meant, code, mode) : PLAIN_TEXT;
}

export function lexerFor(original: Original, mode: Mode): Lexer {
  const { id, language, genre, traits, regions } = readingOf(original, mode);
  return { id, language, genre, traits, regions, mode, freedoms: mode === 'ordinary' ? (traits.freedoms ?? []) : [] };
}
