import { describe, expect, test } from 'vitest';
import { brief, makeSite, translated, type Files } from '../site.ts';

/** For each generator: its config, and where a locale keeps a page. */
const LAYOUTS = {
  Docusaurus: {
    config: { 'docusaurus.config.js': 'export default {};' },
    pathOf: (locale: string, name: string) => (locale === 'en' ? `docs/${name}` : translated(locale, name)),
  },
  Starlight: {
    config: { 'astro.config.mjs': "import starlight from '@astrojs/starlight';" },
    pathOf: (locale: string, name: string) => `src/content/docs/${locale === 'en' ? '' : `${locale}/`}${name}`,
  },
  VitePress: {
    config: { '.vitepress/config.ts': 'export default {};' },
    pathOf: (locale: string, name: string) => (locale === 'en' ? name : `${locale}/${name}`),
  },
  Hugo: {
    config: { 'hugo.toml': "baseURL = '/'" },
    pathOf: (locale: string, name: string) => `content/${locale}/${name}`,
  },
  MkDocs: {
    config: { 'mkdocs.yml': 'site_name: Kiln' },
    pathOf: (locale: string, name: string) => `docs/${locale}/${name}`,
  },
};

/** Text of the sound translation and what replaces it. With several pairs, each is replaced. */
type Edit = string[];
/** `--fix` restores the sound translation, or gives another that has no findings. */
type Fix = 'restored' | 'mended';

export interface Scenario {
  name: string;
  generator?: keyof typeof LAYOUTS;
  locale?: string;
  page?: string;
  files?: Files;
  original: string;
  translation: string;
  /** Each gives exactly one finding, written as `rule@line`. */
  slips?: [title: string, edit: Edit, finding: string, fix?: Fix][];
  /** Each gives none. */
  freedoms?: [title: string, edit: Edit][];
}

export const lines = (...all: string[]) => `${all.join('\n')}\n`;

function edited(text: string, [before, after = '', ...rest]: Edit): string {
  if (before === undefined) return text;
  expect(text).toContain(before);
  return edited(
    text.replace(before, () => after),
    rest,
  );
}

export function siteOf(scenario: Scenario, translation = scenario.translation, original = scenario.original) {
  const { generator = 'Docusaurus', locale = 'de', page = 'page.md', files } = scenario;
  const { config, pathOf } = LAYOUTS[generator];
  const file = pathOf(locale, page);
  const site = makeSite({ ...config, ...files, [pathOf('en', page)]: original, [file]: translation });
  const findings = async (options = {}) =>
    (await site.findings({ history: false, ...options })).filter((finding) => finding.locale === locale);
  return { ...site, findings, saved: () => site.read(file) };
}

const withCrlf = (text: string) => text.replaceAll('\n', '\r\n');
const FIRST_BASELINE = { 'lockstep-baseline.json': '{ "version": 1, "findings": [] }' };
/** These look at the site's files or at other pages, so a copy of the slip in the original is another slip. */
const BEYOND_THE_PAGE = /^(?:import-broken|image-broken|anchor-lost|prose-untranslated)@/;

export function testScenarios(scenarios: Scenario[]) {
  describe.each(scenarios)('$name', (scenario) => {
    const { translation, slips = [], freedoms = [] } = scenario;

    test.for([['a sound translation', []] as [string, Edit], ...freedoms])('%s is silent', async ([, edit]) => {
      expect(brief(await siteOf(scenario, edited(translation, edit)).findings()).join()).toBe('');
    });

    test.for(slips)('%s is found once', async ([, edit, finding, fix]) => {
      const damaged = edited(translation, edit);
      expect(brief(await siteOf(scenario, damaged).findings()).join()).toBe(finding);

      const onWindows = siteOf(scenario, withCrlf(damaged));
      const left = brief(await onWindows.findings({ fix: true })).join();
      expect(left, 'after --fix').toBe(fix ? '' : finding);
      if (fix !== 'mended') expect(onWindows.saved(), 'after --fix').toBe(withCrlf(fix ? translation : damaged));

      const upgraded = siteOf({ ...scenario, files: { ...scenario.files, ...FIRST_BASELINE } }, damaged);
      const severities = (await upgraded.findings()).map(({ severity }) => severity);
      expect(severities, 'under a first baseline').not.toContain('error');

      if (BEYOND_THE_PAGE.test(finding)) return;
      const inherited = await siteOf(scenario, `${damaged}\n`, damaged).findings();
      const others = inherited.filter(({ rule }) => rule !== 'prose-untranslated');
      expect(brief(others).join(), 'with the same slip in the original').toBe('');
    });
  });
}
