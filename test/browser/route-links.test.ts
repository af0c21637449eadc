import { describe, expect, it } from 'vitest';
import {
  axeViolations,
  changeLanguage,
  choose,
  chosen,
  fill,
  hydrated,
  returningWith,
  storedState,
  useSite,
} from './harness.ts';

const site = useSite();
const OWN = { choices: { load: 'jdbc', access: 'mount' }, values: { 'user-name': 'me' } };

async function reload(page) {
  await page.reload();
  await hydrated(page);
}

describe('a link that names a preset', () => {
  it('becomes the route of a new reader', async () => {
    const page = await site.open('?preset=quick');
    expect(await page.locator('.lockstep-notice').count()).toBe(0);
    await page.goto(site.url());
    await hydrated(page);
    expect(await chosen(page, 'preset')).toBe('quick');
  });

  it('survives the language menu', async () => {
    const page = await site.open('?preset=quick', { before: returningWith(OWN) });
    await changeLanguage(page, 'de');
    expect(await page.getAttribute('html', 'data-preset')).toBe('quick');
  });

  it("leaves a returning reader's choices stored, and offers the way back", async () => {
    const page = await site.open('?preset=quick', { before: returningWith(OWN) });
    await reload(page);
    expect(await chosen(page, 'preset')).toBe('quick');
    expect((await storedState(page)).choices).toEqual(OWN.choices);
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole('button', { name: 'Back to my choices' }).click();
    await page.waitForURL(site.url());
    expect(await chosen(page, 'access')).toBe('mount');
  });

  it('is adopted when the reader works on it', async () => {
    const page = await site.open('?preset=quick', { before: returningWith(OWN) });
    await fill(page, { 'catalog-name': 'mine' });
    await page.waitForURL(site.url());
    await reload(page);
    expect(await chosen(page, 'preset')).toBe('quick');
    expect((await storedState(page)).values).toEqual({ 'user-name': 'me', 'catalog-name': 'mine' });
  });

  it('does not undo a later choice on a reload', async () => {
    const page = await site.open('?from=mail&preset=quick#choose-load');
    await choose(page, 'language', 'scala');
    await page.waitForURL(`${site.url()}?from=mail#choose-load`);
    await reload(page);
    expect([await chosen(page, 'language'), await chosen(page, 'access')]).toEqual(['scala', 'volume']);
  });

  it('is ignored if there is no such preset', async () => {
    const page = await site.open('?preset=constructor');
    expect(await chosen(page, 'preset')).toBe('warehouse');
  });
});

describe('a link to a section of another route', () => {
  it('says so, and switches to the nearest route that has it', async () => {
    const page = await site.open('#service-principal');
    expect(await page.innerText('.lockstep-notice p')).toBe(
      '“Create a service principal” is not part of your route. Shown when you choose: Session settings',
    );
    await page.getByRole('button', { name: 'Switch and show it' }).click();
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('service-principal');
    expect((await page.locator('#service-principal').boundingBox()).y).toBeLessThan(120);
    expect(await page.locator('.lockstep-notice').count()).toBe(0);
  });

  it('is not what the address becomes when the reader leaves that route', async () => {
    const page = await site.open('#create-cluster');
    await choose(page, 'preset', 'quick');
    expect(await page.locator('#create-cluster, .lockstep-notice').count()).toBe(0);
  });

  it('can come from the search, which names the way there in words of the page', async () => {
    const page = await site.open();
    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill('Free Edition');
    expect(await page.innerText('.search-dialog a[href$="#prerequisites"] em')).toBe(
      'Shown when you choose: Quick start',
    );
    await page.click('.search-dialog a[href$="#catalog"]');
    await page.getByRole('button', { name: 'Switch and show it' }).click();
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe('catalog');
  });
});
