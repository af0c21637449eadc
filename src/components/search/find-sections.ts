import { both } from '../../template/choices.ts';
import type { Condition } from '../../template/declaration.ts';
import { wayTo } from '../route/way-to.ts';
import { meets, type ReaderState } from '../state/reader.ts';

export interface Hit {
  /** Relative to the locale's base URL. */
  url: string;
  title: string;
  /** Where the reader's choices hide every match, the preset or the options that would show the first. */
  needs?: string;
  excerpt: { word: string; isMatch: boolean }[];
}

interface Fragment {
  raw_url: string;
  content: string;
  locations: number[];
  meta: { title: string };
  filters: { conditional: string[] };
}

interface Pagefind {
  options(options: { basePath: string }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

const WORDS_BEFORE = 6;
const EXCERPT_WORDS = 26;

let engine: Promise<Pagefind> | undefined;

async function load(baseUrl: string): Promise<Pagefind> {
  const basePath = `${baseUrl}pagefind/`;
  const pagefind = (await import(/* webpackIgnore: true */ `${basePath}pagefind.js`)) as Pagefind;
  await pagefind.options({ basePath });
  return pagefind;
}

/** Matches on the reader's route come first. */
export async function findSections(query: string, baseUrl: string, reader: ReaderState): Promise<Hit[]> {
  engine ??= load(baseUrl);
  const pagefind = await engine.catch((error: unknown) => {
    engine = undefined;
    throw error;
  });
  const { results } = await pagefind.search(query);
  const fragments = await Promise.all(results.map((result) => result.data()));
  const hits = fragments.map((fragment) => toHit(fragment, reader));
  return [...hits.filter(({ needs }) => !needs), ...hits.filter(({ needs }) => needs)];
}

/** A section's words are followed by a copy without diacritics; a match there shows the word as it is spelt. */
function toHit({ raw_url, content, locations, meta, filters }: Fragment, reader: ReaderState): Hit {
  const all = content.split(' ');
  const count = all.length / 2;
  const runs = JSON.parse(filters.conditional[0] ?? '[]') as [number, number, Condition][];
  const matched = new Set(locations.map((location) => location % count));
  const words = all.slice(0, count).map((word, index) => ({
    word,
    isMatch: matched.has(index),
    when: runs.reduce((when, [from, to, inner]) => (from <= index && index < to ? both(when, inner) : when), {}),
  }));
  const matches = words.filter(({ isMatch }) => isMatch);
  const isShown = matches.some(({ when }) => meets(reader, when));
  const way = isShown ? undefined : wayTo(reader.declaration, matches[0]?.when ?? {}, reader.choices);
  // The excerpt reads as the page does on one route.
  const onRoute = { ...reader, choices: way?.choices ?? reader.choices };
  const text = words.slice(meta.title.split(' ').length).filter(({ when }) => meets(onRoute, when));
  const start = Math.max(0, text.findIndex(({ isMatch }) => isMatch) - WORDS_BEFORE);
  return {
    url: raw_url.replace(/^\//, ''),
    title: meta.title,
    needs: way?.label,
    excerpt: text.slice(start, start + EXCERPT_WORDS),
  };
}
