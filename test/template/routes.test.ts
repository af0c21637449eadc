import { describe, expect, test } from 'vitest';
import { allChoices, firstVisitChoices, presetOf, withDerived } from '../../src/template/choices.ts';
import { declarationMessages } from '../../src/template/messages.ts';
import { renderNotebook } from '../../src/template/notebook/notebook.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';
import { renderCode } from '../../src/template/render.ts';
import { presetEntries, resolveSettings } from '../../src/template/settings.ts';
import { assertWellAuthored } from '../../src/tutorial/authoring-problems.ts';
import { buildOutline } from '../../src/tutorial/build-outline.ts';
import { parsePage } from '../../src/tutorial/parse-page.ts';
import { permissive } from './declare.ts';

const choice = (...names: string[]) => ({
  label: 'A',
  options: Object.fromEntries(names.map((name) => [name, { label: name }])),
});
const source = {
  version: 1,
  choices: {
    language: { ...choice('scala', 'python'), picksCells: true },
    store: choice('lake', 'volume'),
    upload: { ...choice('portal', 'terminal'), when: { store: ['lake'] } },
  },
  derived: { compute: { serverless: { language: ['python'], store: ['volume'] }, cluster: {} } },
  conflicts: { volumes: { when: { language: ['scala'], store: ['volume'] }, message: 'Use Python.' } },
  presets: {
    quick: { label: 'Quick', needs: 'Little', choices: { language: 'python', store: 'volume' }, firstVisit: true },
  },
};
const declaration = parseDeclaration(source);
const quick = firstVisitChoices(declaration);

describe('routes', () => {
  test('only what can work is offered, and once', () => {
    expect(allChoices(declaration).map((choices) => Object.values(choices).join(' '))).toEqual([
      'scala lake portal',
      'scala lake terminal',
      'python lake portal',
      'python lake terminal',
      'python volume portal',
    ]);
    expect(() => resolveSettings(declaration, { store: 'volume' })).toThrow(
      'language=scala and store=volume cannot work together. Use Python.',
    );
  });

  test('a preset sets choices, from which others follow', () => {
    expect(resolveSettings(declaration, presetEntries(declaration, 'quick')).choices).toEqual(quick);
    expect([presetOf(declaration, quick)?.name, withDerived(declaration, quick).compute]).toEqual([
      'quick',
      'serverless',
    ]);
    expect(withDerived(declaration, resolveSettings(declaration, {}).choices).compute).toBe('cluster');
    expect(() => presetEntries(declaration, 'quik')).toThrow(/no preset "quik".*quick/);
    expect(() => resolveSettings(declaration, { compute: 'cluster' })).toThrow('no placeholder or choice');
  });

  test('their texts are translated', () => {
    expect(declarationMessages(declaration)).toMatchObject({
      'preset.quick.needs': 'Little',
      'conflict.volumes': 'Use Python.',
    });
  });

  test.each([
    [{ derived: { compute: { a: { store: ['lake'] } } } }, 'compute: Its last option'],
    [{ derived: { store: { a: {} } } }, 'has this name too'],
    [{ conflicts: { all: { when: { store: ['lake'] }, message: 'No.' } } }, 'rules out the default'],
    [{ presets: { a: { label: 'A', choices: { store: 'volume' } } } }, 'a: Use Python.'],
    [{ presets: { a: { label: 'A', choices: { store: 'lak' } } } }, 'no option "lak"'],
    [{ presets: { ...source.presets, again: source.presets.quick } }, 'Only one preset'],
  ])('%j is refused', (change, message) => {
    expect(() => parseDeclaration({ ...source, ...change })).toThrow(message);
  });
});

describe('a page with cells in several languages', () => {
  const cell = (language: string, id: string, code: string) => `\`\`\`${language} cell=${id}\n${code}\n\`\`\``;
  const parts = [
    '# Title',
    '- <When compute="cluster">Start a cluster.</When>\n- Open a notebook.',
    '::download[The *sample*]{file="a b.json"}',
    cell('sparksql', 'create', 'CREATE VOLUME v;'),
    cell('python', 'read', 'read()'),
    cell('scala', 'read', 'val a = read()'),
  ];
  const tree = (...more: string[]) => parsePage([...parts, ...more].join('\n\n'), 'page.mdx');
  const request = {
    outline: buildOutline(tree()),
    declaration,
    values: {},
    choices: quick,
    siteUrl: 'https://example.org/a/',
  };

  test('gives a Python notebook of one route', () => {
    expect(renderNotebook(request).text.split('\n\n# COMMAND ----------\n\n')).toEqual([
      '# Databricks notebook source\n# MAGIC %md\n# MAGIC # Title\n# MAGIC\n# MAGIC - Open a notebook.\n# MAGIC\n# MAGIC [The *sample*](<https://example.org/a/a%20b.json>)',
      '# MAGIC %sql\n# MAGIC CREATE VOLUME v;',
      'read()\n',
    ]);
    const { cells, metadata } = JSON.parse(renderNotebook({ ...request, format: 'ipynb' }).text);
    expect([cells[1].source[0], metadata['application/vnd.databricks.v1+notebook'].language]).toEqual([
      '%sql\n',
      'python',
    ]);
    expect(() => renderNotebook({ ...request, format: 'scala' })).toThrow('.py or .ipynb');
  });

  test('may use an id twice only where no reader sees both', () => {
    expect(() => assertWellAuthored(tree(), 'page.mdx', declaration)).not.toThrow();
    expect(() => assertWellAuthored(tree(cell('sparksql', 'read', 'SELECT 1')), 'page.mdx', declaration)).toThrow(
      'already has the id "read"',
    );
  });
});

test.each([
  ["'<value>'", "it's a\\b", "'it\\'s a\\\\b'"],
  ['`<value>`', 'a`b\\', '`a``b\\`'],
  ["'<value>'", '${env:HOME}', "'<value>'"],
])('Spark SQL: %s holds %s', (code, value, expected) => {
  expect(renderCode(code, 'sparksql', { value }, permissive).text).toBe(expected);
});
