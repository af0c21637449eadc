import { describe, expect, it } from 'vitest';
import { axeViolations, choose, fill, homeOf, LOCALES, useSite } from './harness.ts';

const site = useSite();

describe.each(LOCALES.flatMap((locale) => ['light', 'dark'].map((scheme) => [locale, scheme])))(
  '%s, %s',
  (locale, colorScheme) => {
    it('axe finds nothing on the tutorial, in the search dialog or on the status page', async () => {
      const page = await site.open(homeOf(locale), { colorScheme });
      await choose(page, 'secrets', 'inline');
      await fill(page, { 'storage-account-name': ' MyLake', 'file-system-name': 'not valid', password: 'weak' });
      await page.locator('.lockstep-checklist input').first().check();
      expect(await axeViolations(page)).toEqual([]);

      await page.keyboard.press('Control+K');
      await page.getByRole('searchbox').fill('Spark');
      await page.waitForSelector('.search-dialog li');
      expect(await axeViolations(page)).toEqual([]);

      expect(await axeViolations(await site.open(`${homeOf(locale)}status`, { colorScheme }))).toEqual([]);
    });
  },
);

it('prints dark text and no controls from a dark page', async () => {
  const page = await site.open('', { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  expect(
    await page
      .locator('article p')
      .last()
      .evaluate((text) => getComputedStyle(text).color),
  ).toBe('rgb(27, 34, 51)');
  expect(await page.locator('article button:visible').count()).toBe(0);
});

it.each(['ru/', 'de/', 'de/status'])('%s fits a window of 375 px, with no violation', async (path) => {
  const page = await site.open(path, { viewport: { width: 375, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  expect(await axeViolations(page)).toEqual([]);
});
