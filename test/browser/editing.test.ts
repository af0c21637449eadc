import { describe, expect, it } from 'vitest';
import { axeViolations, cell, choose, codeOf, copyFrom, field, fill, useSite } from './harness.ts';

const site = useSite();
const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
const ACCOUNT = 'storage-account-name';

const valueIn = (scope, name) => scope.locator(`[data-placeholder="${name}"]`).first();
const editorOf = (page) => page.locator('.lockstep-editor');
const inputOf = (page) => editorOf(page).locator('input');
const textsOf = async (page, name) => [
  ...new Set(await page.locator(`[data-placeholder="${name}"]`).allTextContents()),
];
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);
const stored = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage, location.href]));
const clickMargin = (page) => page.mouse.click(2, 300);
const centre = (locator) =>
  locator.evaluate((element) => element.scrollIntoView({ block: 'center', inline: 'center' }));

async function edit(value, activate = () => value.click()) {
  await centre(value);
  await activate();
  await expect.poll(() => isFocused(inputOf(value.page()))).toBe(true);
}

async function openAtAccount(options = {}) {
  const page = await site.open('', options);
  return { page, value: valueIn(cell(page, 'connect-catalog'), ACCOUNT) };
}

describe('with a mouse', () => {
  it('edits a value where it stands, tidies it, and changes every occurrence and the field', async () => {
    const { page, value } = await openAtAccount();
    await centre(value);
    const layout = () => page.evaluate(() => [scrollY, document.documentElement.scrollHeight]);
    const [before, box] = [await layout(), await value.boundingBox()];
    await edit(value);
    expect(await layout()).toEqual(before);
    expect((await editorOf(page).boundingBox()).y - box.y - box.height).toBeCloseTo(8, 0);
    expect(await page.getByRole('dialog', { name: 'Data lake account' }).innerText()).toContain('will hold the sample');

    await page.keyboard.insertText('https://MyLake.dfs.core.windows.net/');
    expect(await editorOf(page).innerText()).toContain('Used as mylake');
    await page.keyboard.press('Enter');
    expect(await editorOf(page).count()).toBe(0);
    expect(await textsOf(page, ACCOUNT)).toEqual(['mylake']);
    expect(await isFocused(value)).toBe(true);
    expect(Math.abs((await value.boundingBox()).y - box.y)).toBeLessThan(1);
    await page.reload();
    await expect.poll(() => field(page, ACCOUNT).inputValue()).toBe('mylake');
  });

  it('keeps valid input when the reader clicks elsewhere, even on another value', async () => {
    const { page, value } = await openAtAccount();
    await edit(value);
    await page.keyboard.type('mylake');
    await valueIn(cell(page, 'connect-catalog'), 'file-system-name').click();
    await page.getByRole('dialog', { name: 'File system' }).waitFor();
    expect(await field(page, ACCOUNT).inputValue()).toBe('mylake');
    expect(await page.locator('[data-placeholder][aria-expanded]').allTextContents()).toEqual(['<file-system-name>']);
  });

  it('does not tick the checklist item that holds the value', async () => {
    const page = await site.open();
    await edit(valueIn(page.locator('.lockstep-checklist label'), ACCOUNT));
    await page.keyboard.type('mylake');
    await editorOf(page).getByRole('button', { name: 'Keep' }).click();
    expect(await textsOf(page, ACCOUNT)).toEqual(['mylake']);
    expect(await page.locator('.lockstep-checklist input:checked').count()).toBe(0);
  });

  it('selects and copies clean code when dragged from a value, and by the button while editing', async () => {
    const { page, value } = await openAtAccount();
    await fill(page, { [ACCOUNT]: 'mylake', 'file-system-name': 'data' });
    await clickMargin(page);
    await centre(value);
    const from = await valueIn(cell(page, 'connect-catalog'), 'file-system-name').boundingBox();
    const to = await value.boundingBox();
    for (const [start, selected] of [
      [to, 'mylake'],
      [from, 'data@mylake'],
    ]) {
      await clickMargin(page);
      await page.mouse.move(start.x + 1, start.y + 5);
      await page.mouse.down();
      await page.mouse.move(to.x + to.width - 1, to.y + 5, { steps: 4 });
      await page.mouse.up();
      await page.keyboard.press('ControlOrMeta+C');
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(selected);
      expect(await editorOf(page).count()).toBe(0);
    }

    await clickMargin(page);
    await edit(value);
    await page.keyboard.type('otherlake');
    const copied = await copyFrom(cell(page, 'connect-catalog'));
    expect(copied).toContain('abfss://data@otherlake.dfs');
    expect(copied).toBe((await codeOf(page, 'connect-catalog')).trimEnd());
  });
});

describe('with a keyboard', () => {
  it('shows input in the code at once, and Escape restores it and what it implied, having stored nothing', async () => {
    const page = await site.open();
    await fill(page, { 'database-server-name': 'first' });
    const value = valueIn(cell(page, 'pool-address'), 'database-server-name');
    const before = await stored(page);
    await edit(value, () => value.press('Space'));
    expect(await inputOf(page).inputValue()).toBe('first');
    await page.keyboard.insertText('second.sql.azuresynapse.net');
    expect(await codeOf(page, 'pool-address')).toContain('second.sql.azuresynapse.net');
    await page.keyboard.press('Escape');
    expect(await codeOf(page, 'pool-address')).toContain('first.database.windows.net');
    expect(await stored(page)).toBe(before);
    expect(await isFocused(value)).toBe(true);
  });

  it('says why input is refused, and keeps it out of the code', async () => {
    const { page, value } = await openAtAccount();
    await fill(page, { [ACCOUNT]: 'mylake' });
    await edit(value, () => value.press('Enter'));
    await page.keyboard.type('my_lake');
    await page.keyboard.press('Enter');
    expect(await inputOf(page).getAttribute('aria-invalid')).toBe('true');
    expect(await editorOf(page).locator('[aria-live]').innerText()).toContain('only the letters a–z and digits');
    await clickMargin(page);
    expect(await inputOf(page).inputValue()).toBe('my_lake');
    expect(await textsOf(page, ACCOUNT)).toEqual(['mylake']);
  });

  it('keeps Tab inside the editor, and returns to a value that its new text has highlighted anew', async () => {
    const page = await site.open();
    const value = valueIn(page.locator('pre.language-bash'), 'secret-scope');
    await edit(value, () => value.press('Enter'));
    await page.keyboard.type('etl');
    for (const expected of ['Keep', 'Cancel', '', 'Keep']) {
      await page.keyboard.press('Tab');
      expect(await page.evaluate(() => document.activeElement.textContent)).toBe(expected);
    }
    await page.keyboard.press('Enter');
    expect(await value.innerText()).toBe('etl');
    expect(await isFocused(value)).toBe(true);
  });

  it('leaves Enter and Escape to an input method while it composes', async () => {
    const page = await site.open();
    await edit(valueIn(cell(page, 'load-jdbc'), 'table-name'));
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Input.imeSetComposition', { text: 'ひょう', selectionStart: 3, selectionEnd: 3 });
    for (const key of ['Enter', 'Escape']) await inputOf(page).dispatchEvent('keydown', { key, isComposing: true });
    await devtools.send('Input.insertText', { text: '表' });
    await page.keyboard.press('Enter');
    expect(await textsOf(page, 'table-name')).toEqual(['表']);
  });
});

it('edits by touch at 375 px in a scrolled block, and stays above an on-screen keyboard', async () => {
  const { page, value } = await openAtAccount(PHONE);
  const scrolled = () => value.evaluate((element) => element.closest('pre').scrollLeft);
  await edit(value, () => value.tap());
  const before = await scrolled();
  expect(before).toBeGreaterThan(0);

  // A keyboard takes the lower half of the window.
  await page.setViewportSize({ width: 375, height: 340 });
  const isInWindow = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return x >= 0 && x + width <= 375 && y >= 0 && y + height <= 340;
  };
  await expect.poll(() => Promise.all([editorOf(page), value].map(isInWindow))).toEqual([true, true]);
  await page.keyboard.type('a24characterslongaccount');
  await editorOf(page).getByRole('button', { name: 'Keep' }).tap();
  expect(await textsOf(page, ACCOUNT)).toEqual(['a24characterslongaccount']);
  expect(await scrolled()).toBe(before);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

it('masks a secret in the editor and in the code, and never stores it', async () => {
  const page = await site.open();
  await choose(page, 'secrets', 'inline');
  const value = valueIn(cell(page, 'inline-password'), 'password');
  const colour = () => value.evaluate((element) => getComputedStyle(element).color);
  await edit(value);
  await page.keyboard.type('Hush"hush-1');
  expect([await inputOf(page).getAttribute('type'), await colour()]).toEqual(['password', 'rgba(0, 0, 0, 0)']);
  await editorOf(page).getByRole('button', { name: 'Show' }).click();
  expect(await inputOf(page).getAttribute('type')).toBe('text');
  await inputOf(page).press('Enter');

  expect(await colour()).toBe('rgba(0, 0, 0, 0)');
  expect(await value.ariaSnapshot()).toBe(`- 'button "Change: SQL password"'`);
  expect(await stored(page)).not.toContain('Hush');
  expect(await copyFrom(cell(page, 'inline-password'))).toContain(String.raw`"Hush\"hush-1"`);
  await edit(value);
  expect(await inputOf(page).getAttribute('type')).toBe('password');
});

it('loads the editor on first use, and leads to the field if it cannot', async () => {
  const { page, value } = await openAtAccount({ mayComplain: /ERR_FAILED/ });
  await page.waitForLoadState('networkidle');
  await page.route('**/*.js', (route) => route.abort());
  await value.press('Enter');
  await expect.poll(() => isFocused(field(page, ACCOUNT))).toBe(true);
});

it.each([
  ['light', {}],
  ['dark', PHONE],
])('axe finds nothing with the editor open and refusing, in %s mode', async (colorScheme, device) => {
  const { page, value } = await openAtAccount({ colorScheme, ...device });
  await edit(value);
  await page.keyboard.insertText('my_lake');
  expect(await axeViolations(page)).toEqual([]);
});
