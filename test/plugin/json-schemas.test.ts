import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemas } from '../../scripts/json-schemas.ts';
import { readConfig } from '../../src/check/site/config.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';
import { writeSite } from './transform.ts';

const schemas = jsonSchemas();
const ajv = new Ajv({ allowUnionTypes: true });
const isDeclaration = ajv.compile(schemas['lockstep.schema.json']);
const isConfig = ajv.compile(schemas['lockstep.config.schema.json']);

it("accepts this site's two files, also with $schema, as Lockstep does", () => {
  const declaration = { $schema: 'a.json', ...parse(readFileSync('docs/lockstep.yaml', 'utf8')) };
  const config = { $schema: 'a.json', ...JSON.parse(readFileSync('lockstep.config.json', 'utf8')) };
  expect([isDeclaration(declaration), isConfig(config)]).toEqual([true, true]);
  expect(parseDeclaration(declaration)).not.toHaveProperty('$schema');
  expect(readConfig(join(writeSite({ 'a.json': JSON.stringify(config) }), 'a.json'))).toEqual(config);
});

it('asks for no key that has a default', () => {
  expect(isDeclaration({ version: 1, placeholders: { port: { label: 'Port', example: 80 } } })).toBe(true);
  expect([isConfig({}), isConfig({ rules: { 'code-changed': 'off' } })]).toEqual([true, true]);
});

it.each([
  {},
  { version: 2 },
  { version: 1, placeholder: {} },
  { version: 1, pages: 'guides' },
  { version: 1, placeholders: { port: { label: 'Port' } } },
  { version: 1, placeholders: { API_KEY: { label: 'Key', example: 'a' } } },
])('refuses the declaration %j, as Lockstep does', (declaration) => {
  expect(isDeclaration(declaration)).toBe(false);
  expect(() => parseDeclaration(declaration)).toThrow();
});

it.each([
  { ignored: [] },
  { failOn: ['broken'] },
  { rules: { 'code-chnged': 'off' } },
  { rules: { 'code-changed': 1 } },
])('refuses the settings %j', (config) => expect(isConfig(config)).toBe(false));

it('describes every key', () => {
  const undescribed = (schema) => [
    ...Object.entries(schema.properties ?? {}).flatMap(([key, { description }]) => (description ? [] : key)),
    ...Object.values(schema).flatMap((inner) => (inner && typeof inner === 'object' ? undescribed(inner) : [])),
  ];
  expect(undescribed(schemas)).toEqual([]);
});
