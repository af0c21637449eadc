import type { CodeBlock } from '../../markdown/page.ts';
import { fenceOption } from '../../template/vocabulary.ts';
import { guessLanguage } from './guess-language.ts';
import { languageId, traitsOf } from './language.ts';
import { withBorrowedComments } from './regions/borrowed-comments.ts';
import { diagramRegions } from './regions/diagram.ts';
import { genericRegions } from './regions/generic.ts';
import { prismId } from './regions/load-prism.ts';
import { prismRegions } from './regions/prism.ts';
import { SHELL_PROMPT } from './regions/transcript.ts';
import { PLAIN } from './table.ts';
import { matchRegions } from './token.ts';
import type { RegionFinder, Traits } from './traits.ts';

/** How to read a canonical block, and so its translations too. */
export interface Lexer {
  language: string;
  /** `plain` may be code, output or prose; a `diagram` may rename its nodes. */
  genre: 'code' | 'shell' | 'plain' | 'diagram';
  traits: Traits;
  regions: RegionFinder;
}

/** Some of Prism's patterns take quadratic time. Past these sizes a block is data, and the generic lexer does. */
const MAX_PRISM_BLOCK = 100_000;
const OVERLONG_LINE = /^.{5000}/m;

const PLAIN_LEXER: Lexer = { language: PLAIN, genre: 'plain', traits: traitsOf(PLAIN), regions: genericRegions };
const CHECKED_OUTPUT_LEXER: Lexer = {
  language: PLAIN,
  genre: 'code',
  traits: { ...traitsOf(PLAIN), layout: 'lines' },
  regions: () => [],
};

function programLexer(language: string, original: string): Lexer {
  const traits = traitsOf(language);
  const grammar = prismId(language);
  const own: RegionFinder | undefined =
    traits.regions?.(original, language) ?? (grammar ? (code) => prismRegions(code, grammar) : undefined);
  const isShell = traits.layout === 'words';
  const isTranscript = isShell && SHELL_PROMPT.test(original);
  const precise = isTranscript && own ? own : withBorrowedComments(own ?? genericRegions, language, original);
  const isData = (code: string): boolean => code.length > MAX_PRISM_BLOCK || OVERLONG_LINE.test(code);
  return {
    language,
    genre: !own ? 'plain' : isShell ? 'shell' : 'code',
    traits,
    regions: (code) => (isData(code) ? genericRegions(code) : precise(code)),
  };
}

export function lexerFor({ language: written, meta, code }: Pick<CodeBlock, 'language' | 'meta' | 'code'>): Lexer {
  if (fenceOption(meta, 'output')) return CHECKED_OUTPUT_LEXER;
  const language = languageId(written);
  const traits = traitsOf(language);
  if (traits.content === 'diagram') return { language, genre: 'diagram', traits, regions: diagramRegions };
  if (traits.content === 'prose')
    return { language, genre: 'plain', traits, regions: (text) => matchRegions(text, /.+/g, 'text') };
  const meant = traits.content === 'unmarked' ? guessLanguage(code) : language;
  return meant ? programLexer(meant, code) : PLAIN_LEXER;
}
