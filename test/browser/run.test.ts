import { expect, it } from 'vitest';
import { describeWithSpark } from '../spark/with-spark.ts';
import { axeViolations, cell, choose, fill, message, useSite } from './harness.ts';

const site = useSite();
// The first run on a machine downloads Spark.
const timeout = 15 * 60_000;
const reaches = (block, state) => block.locator(`.lockstep-run[data-state="${state}"]`).waitFor({ timeout });

describeWithSpark('the Run buttons', () => {
  it(
    "run the earlier cells first, say that Spark's table matches, and mark the run stale when a value changes",
    { timeout },
    async () => {
      const page = await site.open('de/');
      const target = cell(page, 'rename-column');
      await target.locator('.lockstep-run-button').click();
      await reaches(target, 'done');
      expect(await target.innerText()).toContain(message('de', 'lockstep.run.matches'));
      expect(await cell(page, 'read-sample').getByRole('status').innerText()).toBe(message('de', 'lockstep.run.done'));

      await fill(page, { 'storage-account-name': 'another' });
      expect(await target.getByRole('status').innerText()).toBe(message('de', 'lockstep.run.stale'));
      expect(await axeViolations(page)).toEqual([]);
    },
  );

  it('can be stopped, run everything with awkward values, and restart', { timeout }, async () => {
    const page = await site.open('?preset=classic');
    await choose(page, 'secrets', 'inline');
    await fill(page, { password: String.raw`p"a\s$s;w}d`, 'database-name': 'a;b}c', 'table-name': 'Listeners' });
    const panel = page.locator('.lockstep-run-all');
    await panel.getByRole('button', { name: 'Run all' }).click();
    await panel.getByRole('button', { name: 'Stop' }).click();
    await panel.getByText('Stopped.').waitFor();

    await panel.getByRole('button', { name: 'Run all' }).click();
    await cell(page, 'load-connector')
      .getByText('25 rows read back from Listeners in the stand-in database')
      .waitFor({ timeout });
    await panel.getByRole('button', { name: 'Restart' }).click();
    await expect.poll(() => page.locator('.lockstep-run pre').count()).toBe(0);
  });
});

it('runs nothing while a field is invalid, and leads to that field', async () => {
  const page = await site.open();
  await fill(page, { 'table-name': 'my-table' });
  await page.getByRole('button', { name: 'Run all' }).click();
  await page.locator('.lockstep-run-problem').getByRole('button', { name: 'Change: Table name' }).click();
  expect(await page.evaluate(() => document.activeElement.name)).toBe('table-name');
  expect(await page.locator('.lockstep-run[data-state]').count()).toBe(0);
});

it('shows a failed cell where it failed, and leads there from the cell that was asked for', async () => {
  const events = [{ type: 'failed', cell: 'read-sample', output: '', message: '<b>No such file</b>' }];
  const page = await site.open();
  await page.route('**/run', (route) =>
    route.fulfill({ body: events.map((event) => JSON.stringify(event)).join('\n') }),
  );
  await cell(page, 'rename-column').locator('.lockstep-run-button').click();
  await page.getByRole('button', { name: 'Go to the cell that failed' }).click();
  expect(await cell(page, 'read-sample').locator('[data-state="failed"] pre').innerText()).toBe('<b>No such file</b>');
  expect(await page.evaluate(() => document.activeElement.closest('[data-cell]').dataset.cell)).toBe('read-sample');
});
