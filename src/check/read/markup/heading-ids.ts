import GithubSlugger from 'github-slugger';
import { plainTitle } from '../../../markdown/heading.ts';
import type { Heading, Page } from '../../../markdown/page.ts';
import type { Renderer } from '../../site/renderer.ts';

/** The id that a renderer gives a heading. */
export interface HeadingId {
  id: string;
  line: number;
  explicit: boolean;
  /** Unless it is, any id with the same letters and digits may be the real one. */
  certain: boolean;
}

/** Renderers derive ids from headings in different ways. They agree on the letters and digits. */
export const loosely = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Docusaurus reads the `:innen` of `Nutzer:innen` as a directive, and leaves it out. */
const CODE_OR_DIRECTIVE = /(`[^`]*`|\]\([^)]*\)|<[^<>]*>|\\:)|(?<!:):[A-Za-z](?:[\w-]*[A-Za-z\d])?(?![\w:-])/g;
/** Entities, escapes, emphasis, templates, dashes and emoji, which plugins and settings treat in their own ways. */
const UNCERTAIN = /[&\\{<]|\b_|_\b|--|:\w+:/;
const COMBINING_MARKS = /[\u0300-\u036F]/g;

const vitePressSlug = (title: string): string =>
  title
    .normalize('NFKD')
    .replace(COMBINING_MARKS, '')
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/^\d/, '_$&')
    .toLowerCase()
    .normalize('NFC');

const mkDocsSlug = (title: string): string =>
  title
    .normalize('NFKD')
    .replace(/[^\w -]/g, '')
    .trim()
    .toLowerCase()
    .replace(/[ -]+/g, '-');

function slugMaker({ name, usualIds }: Renderer): (title: string) => string {
  const github = new GithubSlugger();
  if (name === 'Docusaurus') return (title) => github.slug(plainTitle(title.replace(CODE_OR_DIRECTIVE, '$1')));
  if (!usualIds || (name !== 'VitePress' && name !== 'MkDocs')) return (title) => github.slug(plainTitle(title));
  const [slug, separator] = name === 'MkDocs' ? [mkDocsSlug, '_'] : [vitePressSlug, '-'];
  const counts = new Map([['', 1]]);
  return (title) => {
    const id = slug(plainTitle(title));
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return count === 0 ? id : `${id}${separator}${count}`;
  };
}

export function headingIdsOf({ headings }: Page, renderer: Renderer): HeadingId[] {
  const slug = slugMaker(renderer);
  return headings.map(({ id, title, line }: Heading) => ({
    id: id ?? slug(title),
    line,
    explicit: id !== undefined,
    certain: id !== undefined || (renderer.usualIds && !UNCERTAIN.test(title.replace(/`[^`]*`/g, ''))),
  }));
}

/** `intro-1` and `intro_1` name the second heading `Intro`. */
const REPEATED = /[-_]\d+$/;

export const leadsTo = (target: string, { id, certain }: Pick<HeadingId, 'id' | 'certain'>): boolean =>
  target === id || (!certain && [target, target.replace(REPEATED, '')].some((form) => loosely(form) === loosely(id)));
