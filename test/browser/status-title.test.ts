import { expect, it } from 'vitest';
import { homeOf, useSite } from './harness.ts';

const site = useSite();

it.each(['en', 'pl'])('the %s status page calls the tutorial by its title in that language', async (locale) => {
  const title = await (await site.open(homeOf(locale))).innerText('h1');
  const status = await site.open(`${homeOf(locale)}status`);
  expect(await status.locator('main h2').first().innerText()).toBe(title);
});
