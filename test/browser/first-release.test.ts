import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { chosen, codeOf, field, fill, hydrated, importFile, returningWith, storedState, useSite } from './harness.ts';

const site = useSite();
/** The site of commit 98f6304 wrote these files in a browser, with every step ticked. */
const written = (name) => readFileSync(`test/browser/fixtures/first-release/${name}.json`, 'utf8');

const tickedIn = (page, list) => page.locator(`[data-checklist="${list.slice(1)}"] :checked`).count();

async function expectValues(page, values) {
  for (const [name, value] of Object.entries(values)) expect(await field(page, name).inputValue(), name).toBe(value);
}

it('brings a reader who never changed a choice back to classic, with every value and tick', async () => {
  const { values, choices, ticks } = JSON.parse(written('storage'));
  expect(choices).toEqual({});
  const page = await site.open('', { before: returningWith(written('storage')) });
  expect(await chosen(page, 'preset')).toBe('classic');
  await expectValues(page, values);
  for (const [list, items] of Object.entries(ticks)) expect(await tickedIn(page, list), list).toBe(items.length);

  await fill(page, { 'user-name': 'new' });
  await page.reload();
  await hydrated(page);
  expect(await chosen(page, 'preset')).toBe('classic');
  expect(await storedState(page)).toMatchObject({ values: { ...values, 'user-name': 'new' }, ticks });
});

it('keeps the choices that a reader had changed, in Scala', async () => {
  const page = await site.open('', { before: returningWith(written('storage-with-choices')) });
  const choices = await Promise.all(['language', 'access', 'load', 'secrets'].map((name) => chosen(page, name)));
  expect(choices).toEqual(['scala', 'mount', 'synapse-blob', 'widgets']);
  expect(await codeOf(page, 'connect-mount')).toContain('val lakeRoot = "/mnt/oldmount"');
  expect(await tickedIn(page, '#blob-staging')).toBe(3);
});

it('goes to classic when a values file is imported on a first visit', async () => {
  const page = await site.open();
  await importFile(page, written('lockstep-values'));
  await expect.poll(() => chosen(page, 'preset')).toBe('classic');
  await expectValues(page, JSON.parse(written('lockstep-values')).values);
});

it('goes to a first visit on Reset, and back on Undo', async () => {
  const page = await site.open('', { before: returningWith(written('storage')) });
  await page.getByRole('button', { name: 'Reset' }).click();
  expect([await chosen(page, 'preset'), await storedState(page)]).toEqual(['warehouse', null]);
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await chosen(page, 'preset')).toBe('classic');
  expect(await storedState(page)).toMatchObject(JSON.parse(written('storage')));
});
