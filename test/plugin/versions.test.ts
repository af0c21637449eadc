import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { check } from '../../src/check/index.ts';
import { choicesToStore, valuesToStore } from '../../src/components/state/shared-storage.ts';
import { translationFiles } from '../../src/plugin/field-translations.ts';
import { readDeclarations } from '../../src/plugin/site-declarations.ts';
import { versionData } from '../../src/plugin/version-data.ts';
import { unpackDeclarations } from '../../src/template/packed-declarations.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';
import { readDeclaration } from '../../src/tutorial/declaration-file.ts';
import { declarationPlace, fillsPlaceholders } from '../../src/tutorial/page-declaration.ts';
import { permissive } from '../template/declare.ts';
import { GERMAN, writeSite } from './transform.ts';

const declare = (labels, more = '') =>
  `version: 1\n${more}\nplaceholders:\n${Object.entries(labels)
    .map(([name, label]) => `  ${name}: { label: ${label}, example: a }\n`)
    .join('')}`;

it.each([
  ['docs/lockstep.yaml', 'docs/a/b.md', 'docs/lockstep.yaml', 'a/b.md', false],
  ['docs/lockstep.yaml', 'blog/b.md', 'docs/lockstep.yaml', '../blog/b.md', false],
  ['docs/lockstep.yaml', 'versioned_docs/version-2/a.md', 'versioned_docs/version-2/lockstep.yaml', 'a.md', false],
  ['../text/lockstep.yaml', 'versioned_docs/version-2/a.md', 'versioned_docs/version-2/lockstep.yaml', 'a.md', false],
  ['docs/lockstep.yaml', 'versioned_docs/version-1/a.md', 'docs/lockstep.yaml', 'a.md', true],
  ['docs/g/values.yaml', 'versioned_docs/version-2/g/a.md', 'versioned_docs/version-2/g/values.yaml', 'a.md', false],
  ['values.yaml', 'versioned_docs/version-2/a.md', 'values.yaml', 'docs/a.md', false],
  ['docs/lockstep.yaml', 'club_versioned_docs/version-2/a.md', 'docs/lockstep.yaml', '../club/a.md', false],
  ['web/docs/lockstep.yaml', 'web/versioned_docs/version-1/a.md', 'web/docs/lockstep.yaml', 'a.md', true],
])('with %s, the page %s has the declaration %s, which calls it %s', (current, original, file, page, isLent) => {
  const dir = writeSite({ 'versioned_docs/version-2/lockstep.yaml': '', 'versioned_docs/version-2/g/values.yaml': '' });
  expect(declarationPlace(dir, current, original)).toEqual({ file, page, isLent });
});

it.each([
  [undefined, 'a.md', true],
  [[], 'a.md', false],
  [['guides'], 'guides/deep/a.md', true],
  [['./guides/'], 'guides/a.md', true],
  [['guides/*.mdx'], 'guides/a.md', false],
  [['**'], '../blog/a.md', false],
  [['../blog'], '../blog/a.md', true],
  [['guides', '!guides/old'], 'guides/old/a.md', false],
  [['!reference'], 'a.md', true],
  [['!reference'], 'reference/a.md', false],
])('pages: %j takes in %s: %s', (pages, page, isFilled) => {
  const traits = { optsOut: false, hasComponents: false };
  expect(fillsPlaceholders({ ...permissive, pages }, { page, isLent: false }, traits)).toBe(isFilled);
});

it("keeps every page's data small on a site with many versions, and whole", () => {
  const current = readDeclaration('docs/lockstep.yaml');
  const versions = Array.from({ length: 30 }, (_, index) => {
    const [first, ...rest] = current.placeholders;
    const declaration = { ...current, placeholders: [{ ...first, label: `Label ${index >> 1}` }, ...rest] };
    return { instance: 'default', name: String(index), folder: `v${index}`, copy: { declaration } };
  });
  const data = versionData({ current, versions }, []);
  const unpacked = unpackDeclarations(JSON.parse(JSON.stringify(data.declarations)));
  for (const { name, copy } of versions)
    expect(unpacked[data.versions[`default/${name}`].declaration]).toEqual(copy.declaration);
  expect(unpacked).toHaveLength(16);
  expect(JSON.stringify(data).length).toBeLessThan(2 * JSON.stringify(current).length);
});

it("starts a version's texts from today's translations, unless they translate something else", () => {
  const translated = { 'field.server.label': 'Rechner', 'field.gone.label': 'Fort', 'field.port.label': 'TLS-Port' };
  const dir = writeSite({
    'docs/lockstep.yaml': declare({ server: 'Host', port: 'TLS port' }),
    'versioned_docs/version-1.0/lockstep.yaml': declare({ host: 'Host', gone: 'Gone', port: 'Plain port' }),
    'i18n/de/lockstep/fields.json': JSON.stringify(
      Object.fromEntries(Object.entries(translated).map(([id, message]) => [id, { message }])),
    ),
  });
  const [, frozen] = translationFiles(readDeclarations(dir, 'docs/lockstep.yaml', true), join(dir, 'i18n/de'));
  expect(frozen.path).toBe('fields-version-1.0');
  expect(Object.values(frozen.content).map(({ message }) => message)).toEqual(['Rechner', 'Fort', 'Plain port']);
});

describe('the stored state that all versions share', () => {
  const version = (option, secret) =>
    parseDeclaration({
      version: 1,
      placeholders: { key: { label: 'Key', example: 'a', secret } },
      choices: { os: { label: 'OS', options: { linux: { label: 'Linux' }, [option]: { label: option } } } },
    });
  const [today, old] = [version('mac', true), version('dos', false)];

  it("keeps another version's option, and replaces one that no version has", () => {
    expect(choicesToStore([today, old], today, { os: 'dos' }, { os: 'linux' })).toEqual({ os: 'dos' });
    expect(choicesToStore([today], today, { os: 'dos' }, { os: 'linux' })).toEqual({ os: 'linux' });
  });

  it('drops a value once it is a secret in every version', () => {
    expect(valuesToStore([today, old], { key: 'a', other: 'b' }, { other: '' })).toEqual({ key: 'a' });
    expect(valuesToStore([today], { key: 'a', other: 'b' }, {})).toEqual({ other: 'b' });
  });
});

it('has the checker agree with the build on every page', async () => {
  const slip = '`<host-name>` and `<host-nme>`\n';
  const dir = writeSite({
    'docusaurus.config.js': '',
    'docs/lockstep.yaml': declare({ 'host-name': 'Host' }, 'pages: [guides]'),
    'docs/guides/tutorial.md': slip,
    'docs/guides/title.md': '```text title="<host-nme>.log"\n<host-name>\n```\n',
    'docs/guides/unrelated.md': '`<HOST_NAME>`\n',
    'docs/guides/opted-out.md': `---\nplaceholders: false\n---\n\n${slip}`,
    'docs/guides/block.md': '`<host-name>`\n\n```text no-placeholders\n<host-nme>\n```\n',
    'docs/reference.md': slip,
    [`${GERMAN}/reference.md`]: slip,
    'versioned_docs/version-2/lockstep.yaml': declare({ 'old-name': 'Host' }),
    'versioned_docs/version-2/good.md': '`<old-name>`\n',
    'versioned_docs/version-2/bad.md': '`<old-name>` and `<host-name>`\n',
    'versioned_docs/version-1/guides/older.md': slip,
  });
  const { findings } = await check({ dir, history: false });
  const found = findings.filter(({ rule }) => rule === 'placeholder-undeclared');
  expect(found.map(({ file, severity }) => `${file} ${severity}`).sort()).toEqual([
    'docs/guides/title.md error',
    'docs/guides/tutorial.md error',
    'docs/guides/unrelated.md warning',
    'versioned_docs/version-2/bad.md error',
  ]);
});
