import { describe, expect, test } from 'vitest';
import { brief, GERMAN, makeSite, ORIGINAL, translated } from '../site.ts';
import { lines } from './scenario.ts';

const SITE = { 'docusaurus.config.js': 'export default {};', [ORIGINAL]: 'Go.\n', [GERMAN]: 'Los.\n' };
const THEME = 'node_modules/@docusaurus/theme-translations/locales/base/theme-common.json';
const inSource = (code: string) => ({ 'src/Count.js': `import Translate from '@docusaurus/Translate';\n${code}` });
const codeJson = (id: string, message: string) => ({
  'i18n/de/code.json': JSON.stringify({ [id]: { message } }, null, 2),
});

describe.each([
  ['the installed theme', 'theme.pots', { [THEME]: '{ "theme.pots": "{count} pots" }' }],
  ['a call', 'pots', inSource("translate({ id: 'pots', message: '{count} pots' }, { count })")],
  ['an element', 'pots', inSource(`<Translate id="pots" values={{ count }}>{'{count} pots'}</Translate>`)],
  ['its own key', '{count} pots', {}],
])('without i18n/en, a message whose original is in %s', (_, id, files) => {
  const findingsOf = (message: string) => makeSite({ ...SITE, ...files, ...codeJson(id, message) }).findings();

  test('may not lose its slot', async () => {
    expect(await findingsOf('{Anzahl} Töpfe')).toMatchObject([
      { rule: 'ui-string-missing', line: 2, expected: '{count} pots' },
    ]);
  });

  test('may move it', async () => {
    expect(await findingsOf('Töpfe: {count}')).toEqual([]);
  });
});

test('a lost slot in a complete locale is only a warning under a first baseline', async () => {
  const site = makeSite({
    ...SITE,
    ...codeJson('{count} pots', 'Töpfe'),
    'lockstep.config.json': '{ "complete": ["de"] }',
  });
  expect(await site.findings()).toMatchObject([{ severity: 'error' }]);
  site.write({ 'lockstep-baseline.json': '{ "version": 1, "findings": [] }' });
  expect(await site.findings()).toMatchObject([{ severity: 'warning', newerThanBaseline: true }]);
});

test('a page that is left in English does not count as translated', async () => {
  const english = 'Leave the lid closed until the kiln is cool enough to touch by hand.\n';
  const site = makeSite({ ...SITE, 'docs/lid.md': english, [translated('de', 'lid.md')]: english });
  expect((await site.check()).summary.locales.de).toMatchObject({ untranslated: 1 });
});

test.for([
  ['import-broken', "import heat from './heat.json';", './heat.json'],
  ['image-broken', '![Heat](./heat.svg)', './heat.svg'],
] as const)('the path that %s advises mends it', async ([rule, text, path]) => {
  const site = makeSite({ ...SITE, 'docs/heat.json': '1', 'docs/heat.svg': '', [ORIGINAL]: text, [GERMAN]: text });
  const findings = await site.findings();
  expect(brief(findings)).toEqual([`${rule}@1`]);
  const advised = /`(.*)`/.exec(findings[0]?.advice ?? '')?.[1] ?? '';
  expect(await site.write({ [GERMAN]: text.replace(path, advised) }).findings()).toEqual([]);
});

test.for([false, true])('the id that anchor-lost advises mends it, with future.v4 %s', async (v4) => {
  const site = makeSite({
    'docusaurus.config.js': `export default { future: { v4: ${v4} } };`,
    'docs/start.md': '[Lid](page.md#lid)\n',
    [ORIGINAL]: '## Lid\n',
    [GERMAN]: '## Deckel\n',
  });
  const findings = await site.findings();
  expect(brief(findings)).toEqual(['anchor-lost@1']);
  const advised = /\{.*\}/.exec(findings[0]?.advice ?? '')?.[0];
  expect(await site.write({ [GERMAN]: `## Deckel ${advised}\n` }).findings()).toEqual([]);
});

test('a page of nothing but broken expressions is checked, without the parser', async () => {
  const findings = await makeSite({ ...SITE, [GERMAN]: `{1}\n\n${'{{< a >}}\n'.repeat(20_000)}` }).findings();
  expect(brief(findings)).toEqual(['tool-token@1']);
});

test('an outer fence with too few backticks is found where it opens, and lengthened', async () => {
  const wrapped = (fence: string) =>
    lines('# Kiln', '', `${fence}mdx-code-block`, '<div>', '', '```sh', 'kiln fire', '```', '', '</div>', fence);
  const site = makeSite({ ...SITE, [ORIGINAL]: wrapped('````'), [GERMAN]: wrapped('```') });
  expect(brief(await site.findings())).toEqual(['fence-broken@3']);
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe(wrapped('````'));
});
