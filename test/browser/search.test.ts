import { expect, it } from 'vitest';
import { homeOf, LOCALES, useSite } from './harness.ts';

const site = useSite();

async function search(path, query) {
  const page = await site.open(path);
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill(query);
  await page.waitForSelector('.search-dialog li');
  return page;
}

it.each(LOCALES)('finds an error code in %s, and lands on its section', async (locale) => {
  const page = await search(`${homeOf(locale)}status?preset=classic`, 'AADSTS7000222');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url()}${homeOf(locale)}?preset=classic#sign-in-fails`);
  await expect.poll(async () => (await page.locator('#sign-in-fails').boundingBox()).y).toBeLessThan(120);
  expect(await page.locator('.search-dialog').count()).toBe(0);
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('sign-in-fails');
});

it.each([
  ['en', 'terminating', 'create-cluster', /terminate/i],
  ['pl', 'haslo', 'secrets', /hasł/i],
  ['pl', 'hasłami', 'secrets', /hasł/i],
  ['ru', 'паролями', 'secrets', /парол/i],
  ['pt', 'subscricao', 'prerequisites', /subscrição/i],
  ['pt', 'encriptadas', 'load', /encriptad/i],
  ['tr', 'kullanici', 'sql-pool', /kullanıcı/i],
  ['tr', 'parolalar', 'secrets', /parola/i],
  ['de', 'Kennwörter', 'secrets', /kennwort/i],
  ['de', 'loschen', 'clean-up', /lösch/i],
])('in %s, "%s" finds the section %s and shows the word as it is spelt', async (locale, query, section, word) => {
  const page = await search(homeOf(locale), query);
  const marked = await page.locator(`.search-dialog a[href$="#${section}"] mark`).allInnerTexts();
  expect(marked.join(' ')).toMatch(word);
});

it("says which option shows a match that the reader's choices hide", async () => {
  const page = await search('', 'unmount');
  expect(await page.innerText('.search-dialog a[href$="#clean-up"] em')).toBe('Shown when you choose: DBFS mount');
});

it('shows a query that finds nothing as text, and gives the focus back on Escape', async () => {
  const page = await site.open();
  await page.locator('.search-button').press('Enter');
  await page.getByRole('searchbox').fill('<b>qqqxyzzy</b>');
  await expect
    .poll(() => page.innerText('.search-dialog [role="status"]'))
    .toBe('Nothing found for “<b>qqqxyzzy</b>”.');
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.className)).toBe('search-button');
});
