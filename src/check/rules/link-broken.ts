import { plainTitle } from '../../markdown/heading.ts';
import { findExplicitIds, type Span } from '../../markdown/inline.ts';
import type { Document } from '../read/document.ts';
import { lostIds } from './heading-id.ts';
import { at, quote, type Draft, type Rule } from './rule.ts';

/** Content that the site generator puts in, whose headings are not in the file. */
const INCLUDES = /^import .*\.mdx?["']|\{\{[<%#]|\{[%!*]|^::: +\w+\.|--8<--|@include/m;

/** A piece that other pages put in, and whose links lead to their headings. */
const PARTIAL = /(?:^|\/)(?:_(?!index\.|posts\/|docs\/)|(?:includes|partials|snippets)\/)/;

/** Renderers derive ids from headings in different ways. They agree on the letters and digits. */
const loosely = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

function decoded(id: string): string {
  try {
    return decodeURIComponent(id).normalize('NFC');
  } catch {
    return id;
  }
}

function findBroken({ file, page, links }: Document): Span[] {
  if (links().length === 0 || PARTIAL.test(file)) return [];
  const derived = new Set(
    page.headings.flatMap(({ id, title }) => (id ? [] : [loosely(plainTitle(title)), loosely(title)])),
  );
  const own = new Set(page.headings.map(({ id }) => id));
  const unresolved = links().filter(({ text }) => {
    const id = decoded(text);
    if (own.has(id) || /^(?:_?top$|fn|[/!:])|[{$]/.test(id)) return false;
    return !derived.has(loosely(id)) && !derived.has(loosely(id.replace(/[-_]\d+$/, '')));
  });
  const explicit = unresolved.length > 0 ? findExplicitIds(page) : new Set();
  return unresolved.filter(({ text }) => !explicit.has(decoded(text)));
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
  original(document) {
    const broken = findBroken(document);
    return broken.length > 0 && INCLUDES.test(document.page.text) ? [] : broken.map(describe);
  },
  translation(pair) {
    const broken = findBroken(pair.translation);
    if (broken.length === 0) return [];
    // A link that is dead in the original is reported there, or leads into content that the site generator puts in.
    const explained = new Set([...lostIds(pair), ...findBroken(pair.original).map(({ text }) => text)]);
    return broken.filter(({ text }) => !explained.has(text)).map(describe);
  },
};
