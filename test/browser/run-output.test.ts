import { expect, it } from 'vitest';
import { readDeclaration } from '../../src/tutorial/declaration-file.ts';
import { axeViolations, cell, choose, fill, message, useSite } from './harness.ts';

const site = useSite();
const MATCHES = message('en', 'lockstep.run.matches');

/** Presses a cell's Run button, with these events in place of the runner's. Returns the request. */
async function run(page, id, ...events) {
  const body = events.map((event) => JSON.stringify({ cell: id, ...event })).join('\n');
  await page.route('**/run', (route) => route.fulfill({ body }), { times: 1 });
  const request = page.waitForRequest('**/run');
  await cell(page, id).locator('.lockstep-run-button').click();
  await cell(page, id).locator('[data-state="done"], [role="alert"]').waitFor();
  return (await request).postDataJSON();
}

const tables = (page) => page.locator('.lockstep-output pre', { hasText: 'itemInSession' });
const tableOnPage = async (page) => (await tables(page).locator('.token-line').allTextContents()).join('\n');

it.each(['warehouse', 'quick', 'classic'])(
  'says on the %s route that the table matches, and does not show it again',
  async (preset) => {
    const page = await site.open();
    await choose(page, 'preset', preset);
    const { choices } = await run(page, 'read-sample', { type: 'done', output: `${await tableOnPage(page)} \n\n` });
    expect(await cell(page, 'read-sample').innerText()).toContain(MATCHES);
    expect(await tables(page).count()).toBe(1);
    const declared = readDeclaration('docs/lockstep.yaml').choices.map(({ name }) => name);
    expect(Object.keys(choices).sort()).toEqual(declared.sort());
  },
);

it('no longer claims a match once a value has changed', async () => {
  const page = await site.open();
  await run(page, 'read-sample', { type: 'done', output: await tableOnPage(page) });
  expect(await axeViolations(page)).toEqual([]);
  await fill(page, { 'storage-account-name': 'another' });
  expect(await cell(page, 'read-sample').innerText()).not.toContain(MATCHES);
  expect(await tables(page).count()).toBe(1);
});

it('shows both tables when they differ', async () => {
  const page = await site.open();
  const output = (await tableOnPage(page)).replace('PUT', 'GET');
  await run(page, 'read-sample', { type: 'done', output });
  expect(await cell(page, 'read-sample').locator('figcaption').innerText()).toContain('differs from the expected');
  expect(await tables(page).count()).toBe(2);
  expect(await tables(page).first().innerText()).toBe(output);
});

it('names a Delta table as one, and its catalog as a stand-in', async () => {
  const page = await site.open();
  await choose(page, 'preset', 'quick');
  const loaded = { type: 'loaded', table: 'a.b.c', rows: 25, output: '+-+', format: 'delta' };
  await run(page, 'load-delta', { type: 'done', output: '' }, loaded);
  await page.getByText('25 rows read back from the Delta table a.b.c in the stand-in catalog').waitFor();
  expect(await cell(page, 'load-delta').locator('.lockstep-run pre').innerText()).toBe('+-+');
});

it('says that Python is missing', async () => {
  const page = await site.open();
  await run(page, 'read-sample', { type: 'error', reason: 'python-missing', message: 'No python3 on PATH.' });
  expect(await cell(page, 'read-sample').getByRole('alert').innerText()).toMatch(/needs Python 3[^]*No python3/);
});
