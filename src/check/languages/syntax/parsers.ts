import type { ParserPlugin } from '@babel/parser';
import type { ParseError } from 'jsonc-parser';
import { once } from '../../read/remember.ts';
import { dependency } from '../dependency.ts';
import { sameScriptTree } from './same-tree.ts';
import { treeSitterError, type Grammar } from './tree-sitter.ts';
import { allMatches } from '../../../markdown/matches.ts';

export interface SyntaxParser {
  name: string;
  /** The offset of the first syntax error. The parser itself is loaded on first use. */
  findError(code: string): Promise<number | undefined> | number | undefined;
  /** Whether two programs differ only in how they are written. */
  sameTree?(one: string, other: string): boolean;
  /** What a fragment may have been cut out of, as the text before it and the text after it. */
  surroundings?: [string, string][];
  /** It reads only some parts of a block. */
  partial?: boolean;
  /** The ruleset that brought it, if not the first. */
  ruleset?: number;
}

const loadMeriyah = once(() => import('meriyah'));

function babelError(code: string, plugins: ParserPlugin[]): number | undefined {
  const { parse } = dependency('@babel/parser') as typeof import('@babel/parser');
  try {
    // With recovery, only what cannot be read at all throws: a name declared twice is no concern of a snippet.
    const { errors } = parse(code, {
      sourceType: 'module',
      errorRecovery: true,
      attachComment: false,
      plugins: [...plugins, 'decorators'],
    });
    return errors?.find(({ reasonCode }) => reasonCode === 'MissingSemicolon')?.pos;
  } catch (error) {
    return (error as { pos?: number }).pos ?? 0;
  }
}

/** Most blocks are sound, which a parser that is several times as fast as Babel can say. */
async function isPlainScript(code: string): Promise<boolean> {
  const { parse } = await loadMeriyah();
  try {
    parse(code, { sourceType: 'module', jsx: true, globalReturn: true, validateRegex: false });
    return true;
  } catch {
    return false;
  }
}

export const babelParser = (name: string, plugins: ParserPlugin[]): SyntaxParser => ({
  name,
  findError: async (code) =>
    !plugins.includes('typescript') && (await isPlainScript(code)) ? undefined : babelError(code, plugins),
  sameTree: sameScriptTree([...plugins, 'decorators']),
  surroundings: [
    ['({', '})'],
    ['(', ')'],
    ['class A {', '}'],
    ['interface A {', '}'],
    ['<>', '</>'],
  ],
});

/** The script between Astro's `---` lines, or in a `<script>`. */
const COMPONENT_SCRIPT = /^(?:\/\/.*\n)?---\n([^]*?)(?<=\n)---|<script\b(?![^>]*json)[^>]*>([^]*?)<\/script>/dg;

export const componentParser: SyntaxParser = {
  name: 'JavaScript',
  partial: true,
  ruleset: 2,
  findError(code) {
    for (const { 1: front, 2: inTag, indices } of allMatches(code, COMPONENT_SCRIPT)) {
      const offset = babelError(front ?? inTag ?? '', ['typescript']);
      if (offset !== undefined) return offset + ((indices?.[1] ?? indices?.[2])?.[0] ?? 0);
    }
    return undefined;
  },
};

export const jsonParser = (withComments: boolean): SyntaxParser => ({
  name: 'JSON',
  findError(code) {
    const { parse } = dependency('jsonc-parser') as typeof import('jsonc-parser');
    const errors: ParseError[] = [];
    parse(code, errors, { allowEmptyContent: true, disallowComments: !withComments, allowTrailingComma: withComments });
    return errors[0]?.offset;
  },
  surroundings: [
    ['{', '}'],
    ['{', '"": 0}'],
    ['[', ']'],
  ],
});

export const yamlParser: SyntaxParser = {
  name: 'YAML',
  findError(code) {
    const { parseAllDocuments } = dependency('yaml') as typeof import('yaml');
    return parseAllDocuments(code, { uniqueKeys: false, prettyErrors: false }).flatMap(({ errors }) => errors)[0]
      ?.pos[0];
  },
};

/** To a shell, `<name>` is two redirections. */
const fillPlaceholders = (code: string): string =>
  code.replace(/<\p{L}[\p{L}\d _.-]*>/gu, (name) => 'x'.repeat(name.length));

export const treeSitterParser = (name: string, grammar: Grammar): SyntaxParser => ({
  name,
  findError: (code) => treeSitterError(fillPlaceholders(code), grammar),
});
