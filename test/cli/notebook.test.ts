import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'lockstep-notebook-'));
afterAll(() => rmSync(folder, { recursive: true }));
const notebook = (...args) =>
  spawnSync(process.execPath, ['dist/lockstep.mjs', 'notebook', ...args], { encoding: 'utf8' });

it('writes to standard output, and warns of the placeholders that it left', () => {
  const { status, stdout, stderr } = notebook('--set', 'storage-account-name= MyLake ');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^\/\/ Databricks notebook source\n[^]*"mylake\.dfs\.core\.windows\.net"[^]*<tenant-id>/);
  expect(stderr).toMatch(/no value for .*<tenant-id>/);
});

it('reads a values file as PowerShell saves it, lets --set win, and takes the format from --out', () => {
  const [values, out] = [join(folder, 'values.json'), join(folder, 'out.ipynb')];
  writeFileSync(values, '\uFEFF{"load": "jdbc",\r\n"table-name": "First"}', 'utf16le');
  expect(notebook('--locale', 'pl', '--values', values, '--set', 'table-name=Drugi', '--out', out).status).toBe(0);
  const source = JSON.parse(readFileSync(out, 'utf8')).cells.flatMap((cell) => cell.source);
  expect(source).toContain('  .option("dbtable", "Drugi")\n');
});

it('warns when the notebook holds a secret, without repeating it', () => {
  const { stderr } = notebook('--set', 'secrets=inline', '--set', 'password=hush');
  expect(stderr).toContain('holds password in plain text');
  expect(stderr).not.toContain('hush');
});

it.each([
  [['--set', 'tenant=x'], 'no placeholder or choice "tenant"'],
  [['--set', 'load=jdcb'], 'jdbc'],
  [['--set', 'storage-account-name=a_b'], 'only the letters'],
  [['--set', 'access-key=hush'], 'Invalid access-key: '],
  [['--set', 'hush'], 'name=value'],
  [['--locale', 'xx'], 'It has: en, de'],
  [['--values', 'absent.json'], 'absent.json does not exist'],
  [['--out', join(folder, 'absent/a.scala')], 'its folder does not exist'],
  [['--out', join(folder, 'absent/')], 'its folder does not exist'],
  [['--format', 'pdf'], 'scala, py, ipynb'],
])('exits 2 and names the cause for %j', (args, cause) => {
  const { status, stdout, stderr } = notebook(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain('hush');
});
