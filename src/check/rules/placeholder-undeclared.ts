import { positionInBlock } from '../../markdown/page.ts';
import { findUndeclared, type Undeclared } from '../../template/find-undeclared.ts';
import type { Document } from '../read/document.ts';
import type { Site } from '../site/site.ts';
import { usesPlaceholders } from '../read/tutorial-page.ts';
import { quote, type Draft, type Rule } from './rule.ts';

function find({ page, inlineCode }: Document, site: Site, inherited = ''): Draft[] {
  const { declaration } = site;
  if (!declaration) return [];
  // Elsewhere on a site, `<some-file>` is an ordinary hint to the reader, and only a near miss is suspect.
  const personal = usesPlaceholders(page, site);
  const search = (code: string, language: string): Undeclared[] =>
    findUndeclared(code, language, declaration).filter(
      ({ name, nearest }) => (personal || nearest) && !inherited.includes(`<${name}>`),
    );
  const message = ({ name, nearest }: Undeclared): string =>
    `The placeholder ${quote(`<${name}>`)} is not declared.${nearest ? ` Did you mean ${quote(`<${nearest}>`)}?` : ''}`;
  return [
    ...page.blocks.flatMap((block) =>
      search(block.code, block.language).map((found) => ({
        ...positionInBlock(block, found.start),
        message: message(found),
      })),
    ),
    ...inlineCode().flatMap(({ text, line, column }) =>
      search(text, '').map((found) => ({ line, column: column + 1 + found.start, message: message(found) })),
    ),
  ];
}

export const placeholderUndeclared: Rule = {
  name: 'placeholder-undeclared',
  severity: 'error',
  cause: 'damaged',
  summary: 'A placeholder is not in the declaration.',
  advice: "Correct its name, or declare it. The reader's value replaces declared names only.",
  original: (document, site) => find(document, site),
  translation: ({ translation, original, site }) => find(translation, site, original.page.text),
};
