import { expect, it } from 'vitest';
import { choose, hydrated, returningWith, storedState, useSite } from './harness.ts';

const site = useSite();
const progressOf = (page) => page.locator('.lockstep-presets .lockstep-progress');
const count = (page) => progressOf(page).locator('.lockstep-progress__count').innerText();

it('counts the checklist items and the cells of the route, and no others', async () => {
  const page = await site.open('?preset=quick', { before: returningWith({ ticks: { '#cluster': ['create'] } }) });
  const total = await page.locator('.lockstep-checklist__item:visible, [data-cell]:visible').count();
  await expect.poll(() => count(page)).toBe(`0 of ${total} steps done`);
  await choose(page, 'preset', 'warehouse');
  await expect.poll(() => count(page)).toMatch(/^1 of \d\d steps done/);
});

it('keys the tick of a conditional item by its id, and counts only the items that show', async () => {
  const page = await site.open('?preset=quick');
  const list = page.locator('[data-checklist="clean-up"]');
  await list.getByRole('checkbox', { name: 'delete the volume' }).check();
  expect(await list.locator('[aria-live]').innerText()).toBe('1 of 3 steps done');
  expect((await storedState(page)).ticks).toEqual({ '#clean-up': ['volume'] });
});

it.each([1280, 375])('offers a returning reader their next open step on the first screen at %i px', async (width) => {
  const page = await site.open('?preset=quick', { viewport: { width, height: 700 } });
  for (const index of [0, 1, 2, 3, 4, 5]) await page.locator('.lockstep-step').nth(index).check();
  await page.goto(site.url());
  await hydrated(page);
  await page.evaluate(() => scrollTo(0, 0));
  const link = progressOf(page).getByRole('link', { name: 'Continue: Read the sample' });
  expect((await link.boundingBox()).y).toBeLessThan(650);
  await link.click();
  await page.keyboard.press('Space');
  await progressOf(page).getByRole('link', { name: 'Continue: Select columns' }).waitFor();
  expect((await storedState(page)).ticks['##cells']).toEqual(['create-volume', 'read-sample']);
});

it('marks finished sections in the table of contents, and says when all is done', async () => {
  const page = await site.open('?preset=quick');
  const finished = page.locator('.theme-doc-toc-desktop li:has(> .lockstep-toc-entry__done)');
  const boxes = await page.locator('.lockstep-step').all();
  for (const box of boxes.slice(0, 2)) await box.check();
  await expect.poll(() => finished.allInnerTexts()).toEqual(['Get a workspace']);
  for (const box of boxes) await box.check();
  await progressOf(page).getByText('All done').waitFor();
});
