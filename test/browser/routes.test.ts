import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import {
  axeViolations,
  cell,
  choose,
  chosen,
  downloadBy,
  hydrated,
  importFile,
  returningWith,
  shownCells,
  storedState,
  useSite,
} from './harness.ts';

const site = useSite();
const PHONE = { viewport: { width: 375, height: 700 } };
const ALWAYS = 'extract transform load your-notebook clean-up troubleshooting next-steps';
const ROUTES = {
  quick: {
    cells: 'create-volume read-sample select-columns rename-column load-delta count-rows',
    contents: `prerequisites create-workspace create-notebook ${ALWAYS}`,
    languages: ['SQL', 'Python'],
    foreign: /storage account|service principal|SQL pool|secret|NAT gateway|Scala|abfss/i,
    format: 'py',
  },
  warehouse: {
    cells:
      'scope-password create-location connect-catalog read-sample select-columns rename-column pool-address load-jdbc',
    contents: `prerequisites create-workspace create-cluster storage-credential upload create-notebook ${ALWAYS}`,
    languages: ['Python', 'SQL'],
    foreign: /service principal|staging|volume|master key|Scala\b(?! 2)/i,
    format: 'py',
  },
  classic: {
    cells:
      'scope-secrets scope-access-key connect-session read-sample select-columns rename-column pool-address stage-in-lake load-connector',
    contents: `prerequisites create-workspace create-cluster service-principal upload create-notebook ${ALWAYS}`,
    languages: ['Scala'],
    foreign: /external location|access connector|volume|Delta/i,
    format: 'scala',
  },
};

const contents = (page, where) =>
  page
    .locator(`.theme-doc-toc-${where} li:visible > a`)
    .evaluateAll((all) => all.map(({ hash }) => hash.slice(1)).join(' '));
const shownText = (page) =>
  page.locator('article :is(h2, h3, p:not([class]), pre, li, legend, dt):visible').allInnerTexts();
const reasons = (page) => page.locator('.lockstep-choice__reason:visible').allInnerTexts();

it('starts a first visit on the warehouse route, with every preset on the first screen, and stores nothing', async () => {
  const page = await site.open('', { viewport: { width: 1280, height: 800 } });
  const group = page.getByRole('radiogroup', { name: 'Choose your route' });
  expect(await chosen(page, 'preset')).toBe('warehouse');
  expect(await group.locator('label').allInnerTexts()).toEqual(
    Array(3).fill(expect.stringMatching(/Needs\n.+\nBilled\n.+/)),
  );
  const { y, height } = await group.boundingBox();
  expect(y + height).toBeLessThan(800);
  expect(await storedState(page)).toBeNull();
});

describe.each(Object.entries(ROUTES))('the %s route', (preset, route) => {
  it('shows its own cells, contents and prose, and keeps them over a reload', async () => {
    const page = await site.open('', { before: returningWith({ choices: { load: 'delta' } }) });
    await choose(page, 'preset', preset);
    await page.reload();
    await hydrated(page);
    expect(await shownCells(page)).toBe(route.cells);
    expect(await contents(page, 'desktop')).toBe(route.contents);
    const labels = await page.locator('.lockstep-cell-step__bar > span').allInnerTexts();
    expect([...new Set(labels)]).toEqual(route.languages.map((language) => `Notebook cell: ${language}`));
    const text = await shownText(page);
    expect(text.filter((block) => !block.trim())).toEqual([]);
    expect(text.filter((block) => route.foreign.test(block) && !block.startsWith('Your route has'))).toEqual([]);
  });

  it('is there from the first paint, before any bundle has run', async () => {
    const page = await site.open(`?preset=${preset}`);
    const early = await page.context().newPage();
    await early.route('**/main.*.js', (request) => request.fulfill({ contentType: 'text/javascript', body: '' }));
    await early.goto(site.url());
    expect(await early.getAttribute('html', 'data-has-hydrated')).toBe('false');
    expect(await chosen(early, 'preset')).toBe(preset);
    expect(await chosen(early, 'load')).toBe(await chosen(page, 'load'));
    expect(await shownText(early)).toEqual(await shownText(page));
    expect(await reasons(early)).toEqual(await reasons(page));
  });

  it.each(['light', 'dark'])('fits 375 px in %s, with its own contents and no violation', async (colorScheme) => {
    const page = await site.open(`?preset=${preset}`, { ...PHONE, colorScheme });
    await page.locator('.lockstep-step').first().check();
    await page.getByRole('button', { name: 'On this page' }).click();
    await expect.poll(() => contents(page, 'mobile')).toBe(route.contents);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(await axeViolations(page)).toEqual([]);
  });

  it('downloads the notebook that the command writes, with a link to the sample', async () => {
    const page = await site.open(`?preset=${preset}`);
    const buttons = page.locator('.lockstep-notebook .lockstep-download');
    expect(await buttons.allInnerTexts()).toEqual([`Download .${route.format}`, 'Download .ipynb']);
    const { name, text } = await downloadBy(buttons.first());
    const env = { ...process.env, LOCKSTEP_SITE_URL: new URL(site.url()).origin };
    const command = ['dist/lockstep.mjs', 'notebook', '--preset', preset];
    expect(name).toBe(`tutorial-en.${route.format}`);
    expect(text).toContain(`${site.url()}small_radio_json.json`);
    expect(text).toBe(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe', env }));
  });
});

it('shows the warehouse route when JavaScript is off', async () => {
  const page = await site.open('?preset=quick', { javaScriptEnabled: false });
  expect(await chosen(page, 'preset')).toBe('warehouse');
  expect(await shownCells(page)).toBe(ROUTES.warehouse.cells);
  expect(await contents(page, 'desktop')).toBe(ROUTES.warehouse.contents);
  expect(await page.innerText('.lockstep-presets')).toContain('JavaScript is off');
});

it('highlights Python, Spark SQL and Scala', async () => {
  const page = await site.open();
  const keywords = (id) => cell(page, id).locator('.token.keyword').allInnerTexts();
  expect(await keywords('create-location')).toEqual(expect.arrayContaining(['CREATE', 'EXTERNAL']));
  expect(await cell(page, 'read-sample').locator('.token.comment').innerText()).toMatch(/^# /);
  await choose(page, 'language', 'scala');
  expect(await keywords('read-sample')).toEqual(['val']);
});

it('says when the choices match no preset', async () => {
  const page = await site.open();
  const note = page.getByText('a route of your own');
  expect(await note.isVisible()).toBe(false);
  await choose(page, 'language', 'scala');
  expect([await chosen(page, 'preset'), await note.isVisible()]).toEqual([undefined, true]);
  await choose(page, 'language', 'python');
  expect([await chosen(page, 'preset'), await note.isVisible()]).toEqual(['warehouse', false]);
});

it('asks for no choice or value that the route does not use', async () => {
  const page = await site.open('?preset=quick');
  const asked = await page
    .locator('article input[name]')
    .evaluateAll((all) => [...new Set(all.map(({ name }) => name))]);
  expect(asked.join(' ')).toBe('preset language access load catalog-name schema-name volume-name delta-table-name');
  expect(await page.locator('.lockstep-summary dt').count()).toBe(4);
});

describe('choices that cannot work together', () => {
  const disabled = (page) =>
    page.locator('[type="radio"]:disabled').evaluateAll((all) => all.map(({ value }) => value));

  it('are not offered, and the page says why', async () => {
    const page = await site.open();
    expect(await disabled(page)).toEqual(['synapse', 'synapse-blob']);
    const reason = await page.getAttribute('[name="load"][value="synapse"]', 'aria-describedby');
    expect(await page.innerText(`[id="${reason}"]`)).toContain('The Synapse connector cannot');
    await choose(page, 'access', 'session');
    expect([await disabled(page), await reasons(page)]).toEqual([[], []]);
    await choose(page, 'load', 'synapse');
    expect(await disabled(page)).toEqual(['catalog', 'volume']);
  });

  it('are mended when they are found in storage, with a notice', async () => {
    const page = await site.open('', { before: returningWith({ choices: { access: 'volume', load: 'synapse' } }) });
    expect([await chosen(page, 'access'), await chosen(page, 'load')]).toEqual(['volume', 'jdbc']);
    expect(await page.innerText('.lockstep-notice')).toMatch(/could not work together[^]*Synapse connector/);
  });

  it('are left out of an import, which takes the values', async () => {
    const page = await site.open();
    await importFile(page, '{"access": "volume", "load": "synapse", "user-name": "me"}');
    await page.getByText(/^Imported 1 setting\. The file's choices cannot work together/).waitFor();
    expect(await chosen(page, 'preset')).toBe('warehouse');
  });
});
