import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import type * as PrismModule from 'prismjs';
import { dependency } from '../dependency.ts';

type Prism = typeof PrismModule;
export type PrismNode = string | PrismModule.Token;
type Names = string | string[] | undefined;
type Catalogue = Record<string, { alias?: Names; require?: Names }>;

const list = (names: Names): string[] => [names ?? []].flat();
const source = (file: string): string => readFileSync(dependency.resolve(`prismjs/${file}`), 'utf8');

let catalogue: Catalogue | undefined;
let ids: Map<string, string> | undefined;
let prism: Prism | undefined;
const loaded = new Set<string>();

/** Prism's own id for a language name or alias, in lower case. */
export function prismId(name: string): string | undefined {
  catalogue ??= (JSON.parse(source('components.json')) as { languages: Catalogue }).languages;
  ids ??= new Map(
    Object.entries(catalogue).flatMap(([id, { alias }]) => [id, ...list(alias)].map((known) => [known, id] as const)),
  );
  return name === 'meta' ? undefined : ids.get(name);
}

/** Prism's files expect a global. A private copy keeps clear of the one that Docusaurus makes and deletes. */
function loadCore(): Prism {
  const module = { exports: {} };
  compileFunction(source('components/prism-core.js'), ['module', 'global', 'window'])(module);
  return module.exports as Prism;
}

function load(instance: Prism, id: string): void {
  if (loaded.has(id) || !prismId(id)) return;
  loaded.add(id);
  for (const needed of list(catalogue?.[id]?.require)) load(instance, needed);
  compileFunction(source(`components/prism-${id}.js`), ['Prism'])(instance);
  // Prism takes any `#` for a comment, which would hide the rest of `https://host/#path`.
  if (['bash', 'yaml', 'powershell'].includes(id)) {
    const comment = [{ pattern: /(^|[\s;])#.*/, lookbehind: true }];
    Object.assign(instance.languages[id] ?? {}, { comment: id === 'powershell' ? [/<#[^]*?#>/, ...comment] : comment });
  }
  // Both extend markup, for what is inside <style> and <script>, but only if it is there before them.
  if (id === 'markup') for (const inner of ['css', 'javascript']) load(instance, inner);
}

export function tokenize(code: string, id: string): PrismNode[] {
  const instance = (prism ??= loadCore());
  if (!['bash', 'yaml', 'json', 'python'].includes(id)) load(instance, 'markup');
  load(instance, id);
  const grammar = instance.languages[id];
  if (!grammar) return [code];
  const environment = { code, language: id, tokens: instance.tokenize(code, grammar) };
  // This hook is what tells the text between JSX tags from code.
  if (id === 'jsx' || id === 'tsx') instance.hooks.run('after-tokenize', environment);
  return environment.tokens;
}
