import { readFileSync } from 'node:fs';
import { load } from 'cheerio';
import { expect, it } from 'vitest';
import { changeLanguage, homeOf, hydrated, LOCALES, useSite } from './harness.ts';

const site = useSite();
const htmlLang = (locale) => (locale === 'pt' ? 'pt-PT' : locale);
const built = (locale, file) => load(readFileSync(`build/${homeOf(locale)}${file}`));

it('keeps the section that the reader scrolled to, and the colour scheme, over a change of language', async () => {
  const page = await site.open('#prerequisites');
  await page.click('.navbar__items--right button[aria-label*="colour scheme"]');
  await page.click('.navbar__items--right button[aria-label*="colour scheme"]');
  await page.locator('#select-columns').evaluate((heading) => heading.scrollIntoView());
  await changeLanguage(page, 'pt-PT');
  expect(page.url()).toBe(`${site.url()}pt/#select-columns`);
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  await expect.poll(async () => Math.abs((await page.locator('#select-columns').boundingBox()).y)).toBeLessThan(120);
});

it('changes language from the menu of a narrow window', async () => {
  const page = await site.open('de/#clean-up', { viewport: { width: 375, height: 700 } });
  await page.click('.navbar__toggle');
  await page.click('.navbar-sidebar .menu__link--sublist');
  await page.click('.navbar-sidebar a[lang="en"]');
  await page.waitForURL(`${site.url()}#clean-up`);
  await hydrated(page);
  expect(await page.getAttribute('html', 'lang')).toBe('en');
});

it.each(LOCALES)('%s has its own lang, title, description and sitemap, and names every alternate', (locale) => {
  for (const file of ['index.html', 'status/index.html']) {
    const [$, english] = [built(locale, file), built('en', file)];
    const alternates = $('link[hreflang]')
      .map((_, link) => link.attribs.hreflang)
      .get();
    expect($('html').attr('lang')).toBe(htmlLang(locale));
    expect(alternates.sort()).toEqual([...LOCALES.map(htmlLang), 'x-default'].sort());
    for (const read of [
      (page) => page('head > title').text(),
      (page) => page('meta[name=description]').attr('content'),
    ]) {
      expect(read($) === read(english)).toBe(locale === 'en');
    }
  }
  const sitemap = readFileSync(`build/${homeOf(locale)}sitemap.xml`, 'utf8');
  expect(sitemap.match(/(?<=<loc>http:\/\/[^/]+\/)[^<]*/g)).toEqual([homeOf(locale)]);
});

it('leaves no English label or tooltip on the Russian pages', async () => {
  for (const path of ['ru/', 'ru/status']) {
    const page = await site.open(path, { viewport: { width: 375, height: 700 } });
    await page.click('.navbar__toggle');
    const labels = await page
      .locator('body :is([aria-label], [title]):not(.lockstep-grid)')
      .evaluateAll((all) =>
        all.flatMap((element) => ['aria-label', 'title'].map((name) => element.getAttribute(name))),
      );
    expect(labels.length).toBeGreaterThan(5);
    expect(labels.filter((label) => label && !/[а-я]/i.test(label))).toEqual([]);
  }
});
