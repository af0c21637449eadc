import { describe, expect, test } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { pageStatus } from '../../src/check/commands/status-sections.ts';
import { statusSummary } from '../../src/check/commands/status-summary.ts';
import { translationStatus } from '../../src/check/commands/status.ts';
import { toOverview } from '../../src/check/report/overview.ts';
import { toRows, withDetails } from '../../src/components/status/rows.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page, translated } from './site.ts';

const ENGLISH = 'Heat the oven well before you start, and then put the tray with the dough in the middle of it.';
const IN_GERMAN = 'Heize den Ofen gut vor, bevor du anfängst, und schiebe dann das Blech mit dem Teig in die Mitte.';

async function sectionsOf(options) {
  const status = await translationStatus(options);
  return pageStatus(status, status.pages[0]);
}

async function summaryOf(options) {
  const publication = { pageOf: ({ file }) => ({ route: file }), versionOf: () => undefined, versions: [] };
  const { summary, files } = statusSummary(await translationStatus(options), publication);
  const read = (path) => JSON.parse(files.get(path));
  return { summary, files, read, rows: toRows(read(summary.listFile)) };
}

describe("a page's sections", () => {
  test('each has its state and the command that mends it', async () => {
    const original = page('# Guide', 'Welcome.', '## One {#one}', fence('js', 'go(1);'), '## Two {#two}', 'Then rest.');
    const german = page('# Anleitung', 'Hallo.', '## Eins {#one}', fence('js', 'go(1);'), '## Zwei {#two}', 'Pause.');
    const site = makeSite({ [ORIGINAL]: original, [GERMAN]: german });
    await accept({ dir: site.dir, locales: ['de'] });
    site.write({ [ORIGINAL]: `${original.replace('go(1)', 'go(2)').replace('rest', 'run')}\n## Three {#three}\n` });
    const { title, titles, sections } = await sectionsOf({ dir: site.dir, locales: ['en', 'de', 'pl'] });
    expect([title, titles]).toEqual(['Guide', { de: 'Anleitung' }]);
    expect(sections.map(({ anchor, locales: { de, pl } }) => [anchor, de?.state, de?.command, pl?.state])).toEqual([
      ['', 'current', undefined, 'missing'],
      ['one', 'broken', 'lockstep check --locale de --fix', 'missing'],
      ['two', 'stale', 'lockstep accept --locale de --section two', 'missing'],
      ['three', 'missing', 'lockstep accept --locale de --section three', 'missing'],
    ]);
  });

  test("one in the original's language is missing", async () => {
    const guide = (first, second) => `# A\n\n## One {#one}\n\n${first}\n\n## Two {#two}\n\n${second}\n`;
    const site = makeSite({ [ORIGINAL]: guide(`First: ${ENGLISH}`, ENGLISH), [GERMAN]: guide(IN_GERMAN, ENGLISH) });
    const { sections } = await sectionsOf({ dir: site.dir });
    expect(sections.map(({ locales }) => locales.de?.state)).toEqual(['current', 'current', 'missing']);
  });
});

describe('the list of pages', () => {
  const guide = (prose, code) => page('# Guide', prose, '## Run', fence('js', code));
  /** Pages 0, 3, 6 and so on are damaged, and the rest are not translated. */
  const siteOf = (pages) =>
    makeSite(
      Object.fromEntries(
        Array.from({ length: pages }, (_, index) => [
          [`docs/${index}.md`, guide(ENGLISH, `bake(${index});`)],
          ...(index % 3 === 0 ? [[translated('de', `${index}.md`), guide(IN_GERMAN, `backe(${index};`)]] : []),
        ]).flat(),
      ),
    );

  test('has the counts and the order of the report, and then what is not translated', async () => {
    const site = siteOf(9).write({ [translated('de', 'gone.md')]: '# Weg\n' });
    const { summary, rows } = await summaryOf({ dir: site.dir });
    const overview = toOverview(await site.check());
    expect(overview.locales).toMatchObject(summary.locales);
    expect(summary).toMatchObject({ listed: 10, pagesWithErrors: 3, locales: [{ checked: 3, untranslated: 6 }] });
    expect(rows.map(({ file }) => file)).toEqual([
      ...overview.pages.map(({ file }) => file),
      ...[1, 2, 4, 5, 7, 8].map((index) => `docs/${index}.md`),
    ]);
  });

  test("lists a page in the original's language once, as not translated, even with the rule off", async () => {
    for (const rules of [{}, { 'prose-untranslated': 'off' }]) {
      const site = siteOf(2).write({
        [translated('de', '1.md')]: guide(ENGLISH, 'bake(1);'),
        'lockstep.config.json': JSON.stringify({ rules }),
      });
      const { summary, rows } = await summaryOf({ dir: site.dir });
      expect(summary).toMatchObject({ listed: 2, locales: [{ checked: 1, untranslated: 1 }] });
      expect(rows.map(({ entries }) => entries.some(({ kind }) => kind === 'untranslated'))).toEqual([false, true]);
    }
  });

  test('opens with as little for 600 pages in 40 locales as for 60, and quotes pages only in the details', async () => {
    const locales = ['de', ...Array.from({ length: 39 }, (_, index) => `x${index}`)];
    const [small, large] = await Promise.all([60, 600].map((pages) => summaryOf({ dir: siteOf(pages).dir, locales })));
    const opening = JSON.stringify(large.summary);
    expect(opening.length).toBeLessThan(1.05 * JSON.stringify(small.summary).length);
    expect(large.rows).toHaveLength(600 * 40);
    expect(large.summary.listed).toBe(600 * 40);
    expect(toRows(large.summary.opening).map(({ key }) => key)).toEqual(large.rows.slice(0, 20).map(({ key }) => key));
    expect(opening + large.files.get(large.summary.listFile)).not.toContain('backe');

    const withFindings = large.rows.filter(({ detailsFile }) => detailsFile);
    expect(new Set(withFindings.map(({ detailsFile }) => detailsFile)).size).toBe(2);
    for (const row of [withFindings[0], withFindings.at(-1)]) {
      const [{ entries, sections }] = withDetails([row], [large.read(row.detailsFile)]);
      const lines = entries[0].rows().map(({ pieces }) => pieces.join(''));
      expect(lines).toContain(`backe(${/\d+(?=\.md)/.exec(row.file)};`);
      expect(sections).toEqual([
        ['', 'current', ''],
        ['Run', 'broken', 'run'],
      ]);
    }
  });

  test('shows what a baseline keeps out of a check', async () => {
    const site = siteOf(2);
    await site.check({ updateBaseline: true });
    expect(await site.findings()).toEqual([]);
    expect((await summaryOf({ dir: site.dir })).summary.pagesWithErrors).toBe(1);
  });
});

describe('a site of one page', () => {
  const steps = (count, call) =>
    page(
      '# Guide',
      ...Array.from({ length: count }, (_, index) => `## ${index}\n\n${fence('js', `${call}(${index});`)}`),
    );

  test('has its problems under the grid, and lists only those of other files', async () => {
    const site = makeSite({ [ORIGINAL]: steps(2, 'go'), [GERMAN]: steps(2, 'geh'), [translated('de', 'old.md')]: '' });
    const { summary, rows } = await summaryOf({ dir: site.dir });
    expect(summary.grid.page.sections.map(({ locales }) => locales.de.problems.length)).toEqual([0, 1, 1]);
    expect(rows.map(({ file }) => file)).toEqual([translated('de', 'old.md')]);
  });

  test('keeps its grid with very many problems, which move to the list', async () => {
    const site = makeSite({ [ORIGINAL]: steps(40, 'go'), [GERMAN]: steps(40, 'geh') });
    const { summary, rows } = await summaryOf({ dir: site.dir });
    expect(summary.grid.page.sections.at(-1).locales.de).toMatchObject({ state: 'broken', problems: [] });
    expect(rows.map(({ file, entries }) => [file, entries.length])).toEqual([[GERMAN, 40]]);
  });
});
