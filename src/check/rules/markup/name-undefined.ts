import type { Page } from '../../../markdown/page.ts';
import type { MdxSyntax } from '../../site/renderer.ts';
import type { PagePair } from '../../compare/compare-pages.ts';
import { isMdx } from '../../languages/mdx/mdx-error.ts';
import { anyOf } from '../../languages/wording/patterns.ts';
import { namesDefinedIn, namesExportedBy } from '../../read/markup/imports.ts';
import { blanked, matchesIn, proseOf, type Piece } from '../../read/markup/prose.ts';
import { tagsOf } from '../../read/markup/tags.ts';
import { globalComponentSource } from '../../site/generator.ts';
import type { Site } from '../../site/site.ts';
import type { PageFacts } from '../facts.ts';
import { quote, type Draft, type FileDraft, type Rule } from '../rule.ts';
import { beside } from './shared.ts';

const NAME = /[\p{L}_$][\p{L}\p{M}\d_$]*/u.source;
/** `{cups}`, `{user.name}`, `{{total}}` or `{a-b}`, with the first name. */
const ONLY_NAMES = `\\{{1,3} *(${NAME})(?:[.,-] *[\\p{L}\\p{M}\\d_$]+)* *\\}`;
/** `{cups + 1}` or `{format(cups)}`, with the first name. */
const CALCULATION = `\\{ *(${NAME})(?=[.([]| [-+*/?&|])[^{}\\n]*\\}`;
const EXPRESSION = new RegExp(`${ONLY_NAMES}|${CALCULATION}`, 'gu');
/** What the site's generator or JavaScript gives every page. */
const PROVIDED = [
  ...['props', 'frontMatter', 'frontmatter', 'toc', 'metadata', 'contentTitle', 'assets', 'Astro', 'require'],
  ...['true', 'false', 'null', 'undefined', 'NaN', 'Infinity', 'Math', 'Date', 'Number', 'process'],
  ...['Array', 'Boolean', 'Intl', 'JSON', 'Object', 'String', 'React', 'async', 'function', 'import', 'typeof'],
  ...['window', 'document', 'globalThis', 'encodeURI', 'encodeURIComponent', 'parseFloat', 'parseInt'],
];
/** Components that Docusaurus or MDX gives every page. */
const PROVIDED_COMPONENTS = ['Admonition', 'Details', 'Head', 'Mermaid', 'Code', 'Fragment'];
/** An attribute's string, an address, a directive's attributes, an import or an export, where braces are not evaluated. */
const NOT_EVALUATED = new RegExp(
  anyOf(
    /="[^"\n]*|='[^'\n]*/,
    /\]\([^)\n]*|:\/\/\S*/,
    /:[\w-]+(?:\[[^\]\n]{0,500}\])?\{/,
    /^(?:import|export) .*(?:\n.+)*/,
  ),
  'gm',
);
const MATH = /\$\$[^]*?\$\$|\$[^\s$][^$\n]*\$/g;
const LOOK_BACK = 2000;

/** Where a page has a name evaluated: not in a string, an address, a formula or other code. */
function variablesIn(page: Page, { math }: MdxSyntax): Piece[] {
  const { text } = proseOf(page);
  const matches = text.includes('{') ? matchesIn(page, EXPRESSION) : [];
  if (matches.length === 0) return [];
  const withoutMath = math === false ? text : text.replace(MATH, (formula) => blanked(formula));
  const evaluated = withoutMath.replace(NOT_EVALUATED, (part) => blanked(part));
  return matches.flatMap(({ index, 1: alone, 2: first }) => {
    const before = text.slice(Math.max(0, index - LOOK_BACK), index);
    const isInCode = before.split('{').length > before.split('}').length;
    return evaluated[index] === '{' && !isInCode ? { offset: index, text: alone ?? first ?? '' } : [];
  });
}

function inExpressions(pair: PagePair): Draft[] {
  const { site, original, translation } = pair;
  if (!isMdx(site, original)) return [];
  const defined = namesDefinedIn(translation.page);
  const lostExports = new Set(namesExportedBy(original.page).filter((name) => !defined.has(name)));
  const ours = variablesIn(translation.page, site.renderer.mdx);
  const theirs = ours.length > 0 ? variablesIn(original.page, site.renderer.mdx).map(({ text }) => text) : [];
  if (ours.length === 0 && lostExports.size === 0) return [];
  const known = new Set([...PROVIDED, ...defined, ...theirs.filter((name) => !lostExports.has(name))]);
  const tags = tagsOf(translation.page).flatMap(({ offset, name }) =>
    lostExports.has(name) ? { offset, text: name } : [],
  );
  return [...ours, ...tags]
    .filter(({ text }) => known.size < known.add(text).size)
    .map((use) => ({
      ...beside(pair, use),
      ...(lostExports.has(use.text)
        ? {
            message: `The page uses ${quote(use.text)} and no longer exports it, so the build stops.`,
            advice: "Copy the original's export to the top of the page, and keep its name.",
          }
        : {
            message: `MDX reads ${quote(use.text)} between braces as a variable. Nothing defines it, so the build stops.`,
            advice:
              'Keep what stands between { and } as in the original. If the braces are only text, write \\{ and \\}.',
          }),
      subject: use.text,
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
  const named = new Set(source.split(/[^\p{L}\d_]+/u));
  return suspects
    .filter(({ text }) => !named.has(text))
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
