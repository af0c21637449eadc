import { positionInBlock } from '../../markdown/page.ts';
import { findUndeclared, type Undeclared } from '../../template/find-undeclared.ts';
import { blockOptsOut, pageOptsOut } from '../../template/scope.ts';
import { fenceTitle } from '../../template/vocabulary.ts';
import type { Document } from '../read/document.ts';
import type { Site } from '../site/site.ts';
import { declarationOf, usesLockstep, usesPlaceholders } from '../read/tutorial-page.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

function find(document: Document, site: Site, original: Document): Draft[] {
  const { page, inlineCode } = document;
  const declaration = declarationOf(original, site);
  if (!declaration?.placeholders.length || pageOptsOut(page.frontMatter)) return [];
  // Elsewhere on a site, `<some-file>` is an ordinary hint to the reader, and only a near miss is suspect.
  const isPersonal = usesPlaceholders(original, site);
  const inherited = document === original ? '' : original.page.text;
  const search = (code: string, language: string): Undeclared[] =>
    findUndeclared(code, language, declaration).filter(
      ({ name, nearest }) => (isPersonal || nearest) && !inherited.includes(`<${name}>`),
    );
  // As in the build, a page that does not use Lockstep cannot fail.
  const describe = ({ name, nearest }: Undeclared): Pick<Draft, 'message' | 'severity'> => ({
    message: `The placeholder ${quote(`<${name}>`)} is not declared.${nearest ? ` Did you mean ${quote(`<${nearest}>`)}?` : ''}`,
    ...(!usesLockstep(original, site) && { severity: 'warning' }),
  });
  const blocks = page.blocks.filter(({ meta }) => !blockOptsOut(meta));
  return [
    ...blocks.flatMap((block) =>
      search(block.code, block.language).map((found) => ({
        ...positionInBlock(block, found.start),
        ...describe(found),
      })),
    ),
    ...blocks.flatMap((block) =>
      search(fenceTitle(block.meta), '').map((found) => ({ ...at(block), ...describe(found) })),
    ),
    ...inlineCode().flatMap(({ text, line, column }) =>
      search(text, '').map((found) => ({ line, column: column + 1 + found.start, ...describe(found) })),
    ),
  ];
}

export const placeholderUndeclared: Rule = {
  name: 'placeholder-undeclared',
  severity: 'error',
  cause: 'damaged',
  summary: 'A placeholder is not in the declaration.',
  advice: "Correct its name, or declare it. The reader's value replaces declared names only.",
  original: (document, site) => find(document, site, document),
  translation: ({ translation, original, site }) => find(translation, site, original),
};
