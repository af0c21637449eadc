import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { cell, changeLanguage, choose, codeOf, copyFrom, downloadBy, field, fill, useSite } from './harness.ts';

const site = useSite();
const VALUES = {
  'database-server-name': 'Radio.sql.azuresynapse.net',
  'database-name': 'pool;x}y',
  'user-name': '<img src=x onerror=alert(1)>',
  'storage-account-name': ' MyLake ',
  'tenant-id': '{0A1B2C3D-1111-2222-3333-444455556666}',
  'file-system-name': 'data',
};
const PASSWORD = String.raw`p"a\s$s;w}d`;
const notebookButton = (page, format) => page.locator('.lockstep-notebook button', { hasText: `.${format}` });

it('carries values from one locale into the code, the clipboard and the notebook of another', async () => {
  const page = await site.open('pl/?preset=classic');
  await fill(page, VALUES);
  await choose(page, 'load', 'jdbc');
  await changeLanguage(page, 'de');

  const url = 'jdbc:sqlserver://radio.sql.azuresynapse.net:1433;database={pool;x}}y};';
  expect(await codeOf(page, 'pool-address')).toContain(url);
  expect(await codeOf(page, 'load-jdbc')).toContain('"<img src=x onerror=alert(1)>"');
  expect(await page.locator('article img').count()).toBe(0);
  expect(await page.locator('[data-checklist="upload-portal"] code').first().innerText()).toBe('mylake');
  const copied = await copyFrom(cell(page, 'connect-session'));
  expect(copied).toContain('microsoftonline.com/0a1b2c3d-1111-2222-3333-444455556666/oauth2/token');

  const settings = Object.entries({ ...VALUES, load: 'jdbc' }).flatMap((entry) => ['--set', entry.join('=')]);
  const env = { ...process.env, LOCKSTEP_SITE_URL: new URL(site.url()).origin };
  for (const format of ['scala', 'ipynb']) {
    const { name, text } = await downloadBy(notebookButton(page, format));
    const command = ['dist/lockstep.mjs', 'notebook', '--locale', 'de', '--format', format, ...settings];
    expect(name).toBe(`tutorial-de.${format}`);
    expect(text).toContain(url);
    expect(text).toContain('Voraussetzungen');
    expect(text).toBe(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe', env }));
  }
});

it('keeps an invalid value out of the code, and says why in the language of the page', async () => {
  const page = await site.open('ru/?preset=classic');
  await fill(page, { 'storage-account-name': 'mylake' });
  await fill(page, { 'storage-account-name': 'my_lake' });
  expect(await codeOf(page, 'connect-session')).toContain('"<storage-account-name>.dfs');
  expect(await field(page, 'storage-account-name').getAttribute('aria-invalid')).toBe('true');
  expect(await page.innerText('#field-storage-account-name .lockstep-field__message')).toMatch(/букв/);
});

it('waits for a pause in typing before it complains', async () => {
  const page = await site.open('?preset=classic', { before: (blank) => blank.clock.install() });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await field(page, 'tenant-id').pressSequentially('0a1b');
  expect(await field(page, 'tenant-id').getAttribute('aria-invalid')).toBe('false');
  await page.clock.runFor(1000);
  await expect.poll(() => field(page, 'tenant-id').getAttribute('aria-invalid')).toBe('true');
});

it('marks values inside highlighted code', async () => {
  const page = await site.open('?preset=classic');
  await fill(page, { 'storage-account-name': 'mylake' });
  const marks = cell(page, 'connect-session').locator('.token.string > .lockstep-value');
  expect(await marks.evaluateAll((all) => all.map((mark) => [mark.textContent, mark.dataset.filled]))).toEqual([
    ['mylake', 'true'],
    ['<application-id>', 'false'],
    ['<tenant-id>', 'false'],
    ['<file-system-name>', 'false'],
  ]);
});

it('copies the same code by hand as by button, a masked secret included', async () => {
  const page = await site.open('?preset=classic');
  await choose(page, 'secrets', 'inline');
  await fill(page, { password: PASSWORD });
  for (const id of ['inline-secrets', 'connect-session']) {
    const byButton = await copyFrom(cell(page, id));
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await cell(page, id).locator('pre').first().selectText();
    await page.keyboard.press('ControlOrMeta+C');
    expect((await page.evaluate(() => navigator.clipboard.readText())).trimEnd()).toBe(byButton);
  }
  expect(await copyFrom(cell(page, 'inline-secrets'))).toContain(String.raw`"p\"a\\s$s;w}d"`);
});

it('masks a secret, keeps it in memory only, and asks before putting it in a notebook', async () => {
  const page = await site.open('?preset=classic');
  await choose(page, 'secrets', 'inline');
  await fill(page, { password: 'Hush-hush-1', 'user-name': 'me' });
  await field(page, 'password').press('Enter');
  const mark = page.locator('.lockstep-value[data-placeholder="password"]');
  expect(await field(page, 'password').getAttribute('type')).toBe('password');
  expect(await mark.evaluate((element) => getComputedStyle(element).color)).toBe('rgba(0, 0, 0, 0)');

  const kept = await page.evaluate(() =>
    JSON.stringify([localStorage, sessionStorage, document.cookie, location.href]),
  );
  const exported = await downloadBy(page.getByRole('button', { name: 'Export values' }));
  for (const text of [kept, exported.text]) expect(text).toMatch(/^(?![^]*Hush)[^]*user-name/);

  await notebookButton(page, 'scala').click();
  expect(await page.getByRole('alertdialog').innerText()).toContain('plain text: SQL password');
  expect((await downloadBy(page.getByRole('button', { name: 'without secrets' }))).text).toContain('"<password>"');
  await notebookButton(page, 'scala').click();
  expect((await downloadBy(page.getByRole('button', { name: 'with secrets' }))).text).toContain('"Hush-hush-1"');

  await page.reload();
  await expect.poll(() => field(page, 'user-name').inputValue()).toBe('me');
  expect(await field(page, 'password').inputValue()).toBe('');
});

it('shows only the fields and cells of the chosen options', async () => {
  const page = await site.open('?preset=classic');
  await choose(page, 'load', 'jdbc');
  await choose(page, 'access', 'mount');
  await choose(page, 'secrets', 'widgets');
  const cells = await page
    .locator('[data-cell]')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.cell).join(' '));
  expect(cells).toBe(
    'create-widgets widget-secrets connect-mount read-sample select-columns rename-column pool-address load-jdbc',
  );
  expect(await field(page, 'mount-name').isVisible()).toBe(true);
  expect(await field(page, 'staging-account-name').isVisible()).toBe(false);
  expect(await page.innerText('.lockstep-summary__count')).toBe('8 values are still missing');
});
