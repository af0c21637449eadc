import { plainTitle } from '../../markdown/heading.ts';
import { findExplicitIds, type Span } from '../../markdown/inline.ts';
import type { Document } from '../read/document.ts';
import { headingIdsOf, loosely } from '../read/markup/heading-ids.ts';
import { decoded } from '../read/markup/links.ts';
import { once } from '../read/remember.ts';
import type { Renderer } from '../site/renderer.ts';
import { lostIds } from './heading-id.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

/** Content that the site generator puts in, whose headings are not in the file. */
const INCLUDES = /^import .*\.mdx?["']|\{\{[<%#]|\{[%!*]|^::: +\w+\.|--8<--|@include/m;

/** A piece that other pages put in, and whose links lead to their headings. */
const PARTIAL = /(?:^|\/)(?:_(?!index\.|posts\/|docs\/)|(?:includes|partials|snippets)\/)/;

/** `#top`, a footnote, a route such as `#/a`, or an id that a template fills in. */
const NO_HEADING = /^(?:_?top$|fn|[/!:])|[{$]/;

function findBroken({ file, page, links }: Document, renderer: Renderer): Span[] {
  if (links().length === 0 || PARTIAL.test(file)) return [];
  const ids = headingIdsOf(page, renderer);
  const exact = new Set(ids.map(({ id }) => id));
  const uncertain = once(() => {
    const headings = page.headings.filter((_, index) => !ids[index]?.certain);
    return new Set(headings.flatMap(({ title }) => [loosely(plainTitle(title)), loosely(title)]));
  });
  const unresolved = links().filter(({ text }) => {
    const id = decoded(text);
    if (exact.has(id) || NO_HEADING.test(id)) return false;
    return !uncertain().has(loosely(id)) && !uncertain().has(loosely(id.replace(/[-_]\d+$/, '')));
  });
  const explicit = unresolved.length > 0 ? findExplicitIds(page) : new Set();
  return unresolved.filter(({ text }) => !explicit.has(decoded(text)));
}

/** The first ruleset knew no renderer, and let any id with the same letters pass. */
function describeAll(document: Document, broken: Span[], renderer: Renderer): Draft[] {
  const always = new Set(
    broken.length > 0 ? findBroken(document, { ...renderer, name: undefined, usualIds: false }) : [],
  );
  return broken.map((link) => ({ ...describe(link), ruleset: always.has(link) ? 1 : 2 }));
}

const describe = (link: Span): Draft => ({
  ...at(link),
  message: `The link to ${quote(`#${decoded(link.text)}`)} leads to no heading on this page.`,
});

export const linkBroken: Rule = {
  name: 'link-broken',
  severity: 'warning',
  summary: 'A link to a place on the same page leads nowhere.',
  advice:
    'A translated heading gets a new id unless it has an explicit one. Give the heading that id, or correct the link.',
  original(document, { renderer }) {
    const broken = findBroken(document, renderer);
    return broken.length > 0 && INCLUDES.test(document.page.text) ? [] : describeAll(document, broken, renderer);
  },
  translation(pair) {
    const { renderer } = pair.site;
    const broken = findBroken(pair.translation, renderer);
    if (broken.length === 0) return [];
    // A link that is dead in the original is reported there, or leads into content that the site generator puts in.
    const explained = new Set([...lostIds(pair), ...findBroken(pair.original, renderer).map(({ text }) => text)]);
    return describeAll(
      pair.translation,
      broken.filter(({ text }) => !explained.has(text)),
      renderer,
    );
  },
};
