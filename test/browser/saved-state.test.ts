import { expect, it } from 'vitest';
import {
  changeLanguage,
  choose,
  codeOf,
  downloadBy,
  field,
  fill,
  hydrated,
  importFile,
  returningWith,
  STORAGE_KEY,
  useSite,
} from './harness.ts';

const site = useSite();
const outcome = (page) => page.innerText('.lockstep-summary [role="status"]');

it('keeps ticks over a reload and a change of language', async () => {
  const page = await site.open();
  const list = page.locator('[data-checklist="sql-pool"]');
  await list.getByRole('checkbox').nth(1).press('Space');
  await page.reload();
  await hydrated(page);
  await changeLanguage(page, 'ru');
  const ticks = await list.getByRole('checkbox').evaluateAll((all) => all.map((box) => box.checked));
  expect([ticks.indexOf(true), ticks.lastIndexOf(true)]).toEqual([1, 1]);
  expect(await list.locator('[aria-live]').innerText()).toContain(`1 из ${ticks.length}`);
});

it('opens version 1 of the stored state', async () => {
  const version1 =
    '{"version":1,"values":{"user-name":"me"},"choices":{"load":"jdbc"},"ticks":{"#cluster":["create"]}}';
  const page = await site.open('tr/', { before: returningWith(version1) });
  expect(await codeOf(page, 'load-jdbc')).toContain('"user", "me"');
  expect(await page.locator('[data-checklist="cluster"] input').first().isChecked()).toBe(true);
});

it('exports, resets, undoes and imports', async () => {
  const page = await site.open();
  await fill(page, { 'user-name': 'me' });
  await choose(page, 'language', 'scala');
  const { text } = await downloadBy(page.getByRole('button', { name: 'Export values' }));
  await page.getByRole('button', { name: 'Reset' }).dblclick();
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await codeOf(page, 'load-jdbc')).toContain('"me"');
  await page.getByRole('button', { name: 'Reset' }).click();
  expect(await page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY)).toBeNull();
  expect(await field(page, 'user-name').inputValue()).toBe('');
  await importFile(page, `\uFEFF${text}`, 'utf16le');
  await expect.poll(() => codeOf(page, 'load-jdbc')).toMatch(/jdbcUrl[^]*"me"/);
});

it('withdraws Undo once it would erase a later edit', async () => {
  const page = await site.open();
  await page.getByRole('button', { name: 'Reset' }).click();
  await fill(page, { 'user-name': 'new' });
  expect(await page.getByRole('button', { name: 'Undo' }).count()).toBe(0);
});

it('keeps a typo with its error over a reload, but not a key pasted in the wrong field', async () => {
  const page = await site.open();
  await fill(page, { 'table-name': 'Mine-', 'file-system-name': 'AccountKey=hush;' });
  await page.reload();
  await hydrated(page);
  expect(await field(page, 'table-name').getAttribute('aria-invalid')).toBe('true');
  expect(await codeOf(page, 'load-jdbc')).toContain('"<table-name>"');
  expect(await page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY)).not.toContain('hush');
});

it('names what it cannot import, and loses nothing', async () => {
  const page = await site.open();
  await fill(page, { 'database-name': 'pool' });
  await importFile(page, '{"database-name": "a/b", "colour": "red", "user-name": "me"}');
  await expect
    .poll(() => outcome(page))
    .toBe('Imported 1 setting. Skipped as unknown or not valid: database-name, colour.');
  await importFile(page, 'not JSON');
  await expect.poll(() => outcome(page)).toContain('Nothing was imported');
  expect(await field(page, 'database-name').inputValue()).toBe('pool');
});

it('keeps two tabs in step', async () => {
  const page = await site.open();
  const other = await page.context().newPage();
  await other.goto(`${site.url()}de/`);
  await fill(other, { 'user-name': 'me' });
  await expect.poll(() => field(page, 'user-name').inputValue()).toBe('me');
});

it.each([
  '{',
  '{"version":1,"values":{"storage-account-name":"\\"; evil"},"choices":{"load":"x"},"ticks":{"#cluster":5}}',
])('works with corrupt storage: %s', async (text) => {
  const page = await site.open('', { before: returningWith(text) });
  await choose(page, 'preset', 'classic');
  await fill(page, { 'user-name': 'me' });
  expect(await codeOf(page, 'load-connector')).toContain('"me"');
  expect(await codeOf(page, 'connect-session')).toContain('<storage-account-name>');
});

it('does not overwrite what a later release stored', async () => {
  const page = await site.open('', { before: returningWith('{"version":2}') });
  await fill(page, { 'user-name': 'me' });
  expect(await page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY)).toBe('{"version":2}');
});

it('works with storage blocked, and says that nothing is saved', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await site.open('', {
    before: (blank) => blank.addInitScript(block),
    mayComplain: /^Docusaurus browser storage/,
  });
  await fill(page, { 'user-name': 'me' });
  expect(await codeOf(page, 'load-jdbc')).toContain('"me"');
  expect(await outcome(page)).toContain('does not let the page save');
});
