import { describe, expect, it } from 'vitest';
import { resourcesFor, targetTable } from '../../src/runner/resources.ts';
import { ROOT, variant } from './tutorial-copy.ts';

const resourcesOf = (settings) => resourcesFor(variant(ROOT, settings), 'data.json');

describe('the stand-ins of a route', () => {
  it('are a catalog and nothing else for quick', () => {
    expect(resourcesOf({ preset: 'quick', 'schema-name': 'sales' })).toMatchObject({
      serverless: true,
      accounts: [],
      pool: undefined,
      catalog: { name: 'workspace', schemas: ['default', 'sales'], credential: undefined },
      upload: { volume: ['workspace', 'sales', 'radio'] },
    });
  });

  it('are a lake that only the access connector may read for warehouse', () => {
    expect(resourcesOf({ preset: 'warehouse' })).toMatchObject({
      serverless: false,
      accounts: [{ name: 'radiolake', connectorHasRole: true, principalHasRole: false }],
      catalog: { credential: 'radio_credential', table: undefined },
    });
  });

  it.each([
    ['synapse', 'radiostaging', true],
    ['synapse-blob', 'radioblobs', false],
  ])('have only the staging account of %s', (load, name, hierarchical) => {
    const [lake, ...others] = resourcesOf({ load }).accounts;
    expect(lake.key).toBeUndefined();
    expect(others).toMatchObject([{ name, hierarchical, key: expect.any(String) }]);
  });

  it('name the table to load', () => {
    const tables = ['quick', 'classic'].map((preset) => targetTable(variant(ROOT, { preset })));
    expect(tables).toEqual(['workspace.default.subscriptions', 'SampleTable']);
  });

  it("cannot have a catalog with the name of Spark's own", () => {
    expect(() => resourcesOf({ 'catalog-name': 'spark_catalog' })).toThrow(/catalog-name cannot be spark_catalog/);
  });
});
