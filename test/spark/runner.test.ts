import { afterAll, beforeAll, describe } from 'vitest';
import { startSpark } from '../../src/runner/spark.ts';
import { awkwardValues } from './awkward-values.ts';
import { dataForms } from './data-forms.ts';
import { faults } from './faults.ts';
import { notebooks } from './notebooks.ts';
import { pythonCells } from './python-cells.ts';
import { serverless } from './serverless.ts';
import { sqlCells } from './sql-cells.ts';
import { standIns } from './stand-ins.ts';
import { unityCatalog } from './unity-catalog.ts';
import { describeWithSpark } from './with-spark.ts';

// One test file, so that all these suites share one JVM.
describeWithSpark('the runner', () => {
  const shared = { spark: undefined };
  beforeAll(async () => {
    shared.spark = await startSpark();
  });
  afterAll(() => shared.spark?.close());

  describe('a damaged tutorial', () => faults(shared));
  describe('awkward values', () => awkwardValues(shared));
  describe('other data', () => dataForms(shared));
  describe('the stand-ins', () => standIns(shared));
  describe('the stand-in for Unity Catalog', () => unityCatalog(shared));
  describe('serverless compute', () => serverless(shared));
  describe('Scala notebooks', () => notebooks(shared));
  describe('Python notebooks', () => pythonCells(shared));
  describe('SQL cells', () => sqlCells(shared));
});
