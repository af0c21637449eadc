import { withDerived } from '../template/choices.ts';
import type { Choices, Values } from '../template/declaration.ts';
import { InputError } from '../template/input-error.ts';
import type { Variant } from './variants.ts';

export const SAMPLE_NAME = 'small_radio_json.json';

/** Spark keeps this name for itself. */
const SPARKS_CATALOG = 'spark_catalog';

/** The staging account that each option of `load` has the reader create. */
const STAGING: Record<string, { account: string; container: string; hierarchical: boolean }> = {
  synapse: { account: 'staging-account-name', container: 'staging-container-name', hierarchical: true },
  'synapse-blob': { account: 'blob-storage-account-name', container: 'blob-container-name', hierarchical: false },
};

interface Account {
  name: string;
  containers: string[];
  hierarchical: boolean;
  key?: string;
  principalHasRole: boolean;
  connectorHasRole: boolean;
}

/** What the stand-ins hold. jvm/azure/Resources.scala mirrors it. A list of names is catalog, schema and object. */
export interface Resources {
  serverless: boolean;
  accounts: Account[];
  principal: { tenant: string; application: string; secret: string };
  upload: { name: string; file: string; container?: { account: string; name: string }; volume?: string[] };
  pool?: { host: string; database: string; user: string; password: string; table: string };
  catalog: { name: string; schemas: string[]; credential?: string; table?: string[] };
  secretScope: string;
  secrets: Values;
  widgets: Values;
}

type Reader = Pick<Variant, 'declaration' | 'values' | 'choices'>;
type ValueOf = (name: string) => string;

/** What a reader has after the set-up steps of their route. It is made from values and choices, never from the code. */
export function resourcesFor({ declaration, values, choices }: Reader, dataFile: string): Resources {
  const value: ValueOf = (name) => {
    const found = values[name];
    if (found === undefined) throw new InputError(`The runner needs the placeholder ${name}, which is not declared.`);
    return found;
  };
  const route = withDerived(declaration, choices);
  const [catalog, schema] = [value('catalog-name'), value('schema-name')];
  if (catalog === SPARKS_CATALOG)
    throw new InputError(`catalog-name cannot be ${catalog}: Spark keeps that name for itself.`);
  const secrets = declaration.placeholders.filter(({ secret }) => secret);

  return {
    serverless: route.compute === 'serverless',
    accounts: accountsFor(route, value),
    principal: { tenant: value('tenant-id'), application: value('application-id'), secret: value('client-secret') },
    upload: {
      name: SAMPLE_NAME,
      file: dataFile,
      ...(route.source === 'volume'
        ? { volume: [catalog, schema, value('volume-name')] }
        : { container: { account: value('storage-account-name'), name: value('file-system-name') } }),
    },
    pool: route.target === 'pool' ? poolFor(value) : undefined,
    catalog: {
      name: catalog,
      schemas: [...new Set(['default', schema])],
      credential: route.access === 'catalog' ? value('credential-name') : undefined,
      table: route.target === 'table' ? [catalog, schema, value('delta-table-name')] : undefined,
    },
    secretScope: value('secret-scope'),
    secrets: Object.fromEntries(secrets.map(({ name }) => [name, value(name)])),
    widgets: values,
  };
}

/** The name of the table that the reader's route is to load. */
export function targetTable(reader: Reader): string | undefined {
  const { pool, catalog } = resourcesFor(reader, '');
  return pool?.table ?? catalog.table?.join('.');
}

function accountsFor(route: Choices, value: ValueOf): Account[] {
  const lake: Account = {
    name: value('storage-account-name'),
    containers: [value('file-system-name')],
    hierarchical: true,
    principalHasRole: route.access !== 'catalog',
    connectorHasRole: route.access === 'catalog',
  };
  const lakes = route.source === 'lake' ? [lake] : [];
  const staging = STAGING[route.load ?? ''];
  if (!staging) return lakes;

  const [name, container, key] = [value(staging.account), value(staging.container), value('access-key')];
  if (name === lake.name) return [{ ...lake, containers: [...lake.containers, container], key }];
  const { hierarchical } = staging;
  return [
    ...lakes,
    { name, containers: [container], hierarchical, key, principalHasRole: false, connectorHasRole: false },
  ];
}

function poolFor(value: ValueOf): Resources['pool'] {
  return {
    host: `${value('database-server-name')}.${value('database-server-domain')}`,
    database: value('database-name'),
    user: value('user-name'),
    password: value('password'),
    table: value('table-name'),
  };
}
