import { nearest } from '../../template/nearest.ts';
import { placeholdersIn } from '../languages/wording/placeholders.ts';
import type { Document } from '../read/document.ts';
import type { Site } from '../site/site.ts';
import { usesPlaceholders } from '../read/tutorial-page.ts';
import { notInherited } from './inherited.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

const NAME = /^<?([A-Za-z][A-Za-z\d]*(?:[-_][A-Za-z\d]+)+)>?$/;
const partsOf = (name: string): string[] => name.toLowerCase().split(/[-_]/);

function find({ page, inlineCode }: Document, site: Site, original: Document): Draft[] {
  // With a declaration, a name is either filled in for the reader, in prose too, or reported as undeclared.
  if (usesPlaceholders(original, site)) return [];
  if (!/<[A-Za-z][A-Za-z\d]*[-_][\w-]*>/.test(page.text)) return [];
  const names = new Set(page.blocks.flatMap(({ code }) => placeholdersIn(code)).map((name) => name.slice(1, -1)));
  if (names.size === 0) return [];
  const code = page.blocks.map((block) => block.code).join('\n');
  const parts = new Set([...names].flatMap(partsOf));
  const mentions = inlineCode().flatMap((span) => {
    const name = NAME.exec(span.text)?.[1];
    return name ? { ...span, name } : [];
  });
  const aboutPlaceholders = new Set(mentions.filter(({ name }) => names.has(name)).map(({ paragraph }) => paragraph));
  return mentions
    .filter(({ name, text, paragraph }) => {
      if (names.has(name) || !partsOf(name).some((part) => parts.has(part))) return false;
      return (text.startsWith('<') || aboutPlaceholders.has(paragraph)) && !code.includes(text);
    })
    .map((mention) => {
      const near = nearest(mention.name, [...names]);
      const guess = near ? ` Did you mean ${quote(near)}?` : '';
      return {
        ...at(mention),
        message: `The prose names the placeholder ${quote(mention.text)}, which no code block has.${guess}`,
      };
    });
}

export const placeholderUnused: Rule = {
  name: 'placeholder-unused',
  severity: 'warning',
  summary: 'The prose names a placeholder that no block has.',
  advice: 'Readers will look for it in vain. Use the name that the code uses.',
  original: (document, site) => find(document, site, document),
  translation: ({ translation, original, site }) =>
    notInherited(find(translation, site, original), () => find(original, site, original)),
};
