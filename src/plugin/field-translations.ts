import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TranslationFile, TranslationFileContent } from '@docusaurus/types';
import { readOwnJson } from '../check/site/files.ts';
import type { Declaration } from '../template/declaration.ts';
import { declarationMessages, translateDeclaration } from '../template/messages.ts';
import type { FrozenVersion } from '../tutorial/frozen-versions.ts';
import type { SiteDeclarations } from './site-declarations.ts';

const FIELDS = 'fields';

const fileOf = ({ instance, name }: FrozenVersion): string =>
  [FIELDS, ...(instance === 'default' ? [] : [instance]), 'version', name].join('-');

const toContent = (messages: Record<string, string>): TranslationFileContent =>
  Object.fromEntries(Object.entries(messages).map(([id, message]) => [id, { message }]));

/**
 * Docusaurus does not freeze a plugin's translations with the docs. So a version starts from today's, wherever they
 * translate the same text, or an id that only older versions still have.
 */
function startingMessages(
  frozen: Declaration,
  today: Record<string, string>,
  translated: TranslationFileContent,
): Record<string, string> {
  const messages = Object.entries(declarationMessages(frozen)).map(([id, text]) => {
    const withSameText = Object.keys(today).filter((other) => today[other] === text);
    const isUnchanged = (today[id] ?? text) === text;
    const found = [...(isUnchanged ? [id] : []), ...withSameText].map((key) => translated[key]?.message).find(Boolean);
    return [id, found ?? text];
  });
  return Object.fromEntries(messages);
}

/** What `docusaurus write-translations` writes, and what holds where a locale's files say nothing else. */
export function translationFiles({ current, versions }: SiteDeclarations, localizationDir: string): TranslationFile[] {
  const today = declarationMessages(current);
  const path = join(localizationDir, 'lockstep', `${FIELDS}.json`);
  const translated = (existsSync(path) ? readOwnJson(path) : {}) as TranslationFileContent;
  return [
    { path: FIELDS, content: toContent(today) },
    ...versions.flatMap(({ copy, ...version }) =>
      copy ? { path: fileOf(version), content: toContent(startingMessages(copy.declaration, today, translated)) } : [],
    ),
  ];
}

export function translateDeclarations(declarations: SiteDeclarations, files: TranslationFile[]): SiteDeclarations {
  const translate = (declaration: Declaration, path: string): Declaration => {
    const content = files.find((file) => file.path === path)?.content;
    return translateDeclaration(declaration, (id, original) => content?.[id]?.message ?? original);
  };
  return {
    ...declarations,
    current: translate(declarations.current, FIELDS),
    versions: declarations.versions.map(({ copy, ...version }) => ({
      ...version,
      copy: copy && { ...copy, declaration: translate(copy.declaration, fileOf(version)) },
    })),
  };
}
