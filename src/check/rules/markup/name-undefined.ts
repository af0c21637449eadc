import type { Page } from '../../../markdown/page.ts';
import type { MdxSyntax } from '../../site/renderer.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { namesDefinedIn } from '../../read/markup/imports.ts';
import { matchesIn, proseOf } from '../../read/markup/prose.ts';
import { globalComponentSource } from '../../site/generator.ts';
import type { Site } from '../../site/site.ts';
import type { PageFacts } from '../facts.ts';
import { quote, type Draft, type FileDraft, type Rule } from '../rule.ts';
import { beside } from './shared.ts';

/** `{cups}`, `{user.name}`, `{{total}}` or `{a-b}`, with the first name. */
const EXPRESSION = /\{+ *([\p{L}_$][\p{L}\p{M}\d_$]*)(?:[.,-] *[\p{L}\p{M}\d_$]+)* *\}+/gu;
/** What the site's generator or JavaScript gives every page. */
const PROVIDED = [
  ...['props', 'frontMatter', 'frontmatter', 'toc', 'metadata', 'contentTitle', 'assets', 'Astro', 'require'],
  ...['true', 'false', 'null', 'undefined', 'NaN', 'Infinity', 'Math', 'Date', 'Number', 'process'],
];
/** Components that Docusaurus or MDX gives every page. */
const PROVIDED_COMPONENTS = ['Admonition', 'Details', 'Head', 'Mermaid', 'Code', 'Fragment'];
/** The start of a line that ends in an attribute's string, an address, a directive or an import. */
const NOT_EVALUATED = /(?:=["'][^"']*|\]\([^)]*|:\/\/\S*|:[\w-]+(?:\[.*\])?)$|^(?:import|export) /;
const LOOK_BACK = 2000;
const MATH = /\$\$[^]*?\$\$|\$[^\s$][^$\n]*\$/g;

/** Where a page has a name evaluated: not in a string, an address, a formula or other code. */
function variablesIn(page: Page, { math }: MdxSyntax): RegExpExecArray[] {
  const { text } = proseOf(page);
  const matches = text.includes('{') ? matchesIn(page, EXPRESSION) : [];
  const formulas = math === false || matches.length === 0 ? [] : [...text.matchAll(MATH)];
  return matches.filter(({ index }) => {
    const before = text.slice(Math.max(0, index - LOOK_BACK), index);
    const isInCode = before.split('{').length > before.split('}').length;
    const isInFormula = formulas.some((formula) => index > formula.index && index < formula.index + formula[0].length);
    return !NOT_EVALUATED.test(before.slice(before.lastIndexOf('\n') + 1)) && !isInCode && !isInFormula;
  });
}

function inExpressions(pair: PagePair): Draft[] {
  const { site, original, translation } = pair;
  const ours = isMdx(site, original) ? variablesIn(translation.page, site.renderer.mdx) : [];
  if (ours.length === 0) return [];
  const theirs = variablesIn(original.page, site.renderer.mdx).map(([, name]) => name);
  const known = new Set([...PROVIDED, ...namesDefinedIn(translation.page), ...theirs]);
  return ours
    .filter(([, name]) => !known.has(name))
    .map(({ index, 1: name = '' }) => ({
      ...beside(pair, { offset: index }),
      message: `MDX reads ${quote(name)} between braces as a variable. Nothing defines it, so the build stops.`,
      advice: 'Keep what stands between { and } as in the original. If the braces are only text, write \\{ and \\}.',
      subject: name,
    }));
}

/** Components that no original uses without importing them, and that the site's source does not name. */
function amongComponents(site: Site, pages: PageFacts[]): FileDraft[] {
  const provided = new Set([...PROVIDED_COMPONENTS, ...pages.flatMap(({ components }) => components)]);
  const suspects = pages.flatMap(({ file: originalFile, translations }) =>
    translations.flatMap(({ file, locale, newComponents }) =>
      newComponents.filter(({ text }) => !provided.has(text)).map((tag) => ({ ...tag, file, locale, originalFile })),
    ),
  );
  const source = suspects.length > 0 ? globalComponentSource(site.dir, site.generator) : '';
  return suspects
    .filter(({ text }) => !source.split(/[^\p{L}\d_]+/u).includes(text))
    .map(({ text, ...place }) => ({
      ...place,
      message: `Nothing defines the component ${quote(`<${text}>`)}, so the build stops.`,
      advice:
        'Use the name that the original uses, or import the component. If it is only text, put it between backticks.',
      subject: text,
    }));
}

export const nameUndefined: Rule = {
  name: 'name-undefined',
  severity: 'error',
  cause: 'damaged',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'An MDX page uses a variable or component that nothing defines.',
  advice: 'Keep the names of components and variables as in the original.',
  translation: inExpressions,
  across: amongComponents,
};
