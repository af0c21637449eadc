import { CAUSES } from '../../src/check/types.ts';

/** Text that would do something in HTML, in GitHub's Markdown or in a workflow's log. */
export const HOSTILE = [
  '</script><script>window.hacked = 1</script>',
  '</noscript></details><img src=x onerror="window.hacked = 1">',
  '<!-- <script>',
  '" onfocus="window.hacked = 1" autofocus x="',
  '@octocat @org/team #123 GH-123 owner/repo#1 deadbeef1 :smile:',
  'www.example.test https://example.test/a me@example.test <https://example.test>',
  '[a](https://example.test) ![b](x) [^1] **c** _d_ ~~e~~ $f$ &amp;',
  'a | b \\| c \\',
  '` @one `` @two ``` @three`',
  'x\n\n# Heading\n- [ ] task\n```\n::error::boom\n##[error]boom',
  'a\u202Eb\u2066c\u001B[31m\u0000\u2028',
];

export const finding = (given = {}) => ({
  rule: 'code-changed',
  severity: 'error',
  cause: 'damaged',
  locale: 'de',
  file: `${given.locale ?? 'de'}/page.md`,
  line: 1,
  column: 1,
  message: 'This line differs from the original code.',
  advice: 'Copy the code from the original.',
  fixable: false,
  ...given,
});

export const warning = (given = {}) =>
  finding({ rule: 'link-broken', severity: 'warning', cause: undefined, ...given });

export const hostileFinding = (text, given = {}) =>
  finding({
    locale: text,
    file: `${text}.md`,
    message: `The text \`${text}\` and ${text} differ.`,
    reason: text,
    advice: text,
    notFixedBecause: text,
    expected: `old ${text}`,
    actual: text,
    canonical: { file: text, line: 1 },
    ...given,
  });

export function resultOf(findings, summary = {}) {
  const count = (own) => ({
    pages: 200,
    untranslated: 23,
    blocks: 1000,
    errors: own.filter(({ cause }) => cause).length,
    warnings: own.filter(({ cause }) => !cause).length,
    causes: Object.fromEntries(CAUSES.map((name) => [name, own.filter(({ cause }) => cause === name).length])),
  });
  const locales = [...new Set(['de', ...findings.map(({ locale }) => locale)])].filter((locale) => locale !== 'en');
  return {
    version: 1,
    findings,
    summary: {
      ...count(findings),
      canonicalLocale: 'en',
      canonicalPages: 223,
      fixable: findings.filter(({ fixable }) => fixable).length,
      fixed: 0,
      waived: 0,
      baselined: 0,
      failOn: [...CAUSES],
      failing: count(findings).errors,
      historyGaps: [],
      locales: Object.fromEntries(
        locales.map((name) => [name, count(findings.filter(({ locale }) => locale === name))]),
      ),
      ...summary,
    },
  };
}

export const contextOf = (given = {}) => ({
  base: '',
  version: '1.2.3',
  selection: [],
  linesOf: () => undefined,
  ...given,
});

/** As React's docs: 7,000 findings on 875 pages in five locales. Every fifth page starts with damage. */
export function largeSite() {
  const files = new Map();
  const findings = ['de', 'pl', 'pt-br', 'ru', 'tr'].flatMap((locale) =>
    Array.from({ length: 175 }, (_, page) => {
      const [original, file] = ['en', locale].map((folder) => `${folder}/src/content/reference/page-${page}.md`);
      const call = (name, block) => `  const value = ${name}(page${page}, ${block});`;
      const blockOf = (name, block) => ['```js', `function example${block}() {`, call(name, block), '}', '```', ''];
      const blocks = [0, 1, 2, 3, 4, 5, 6, 7];
      files.set(
        original,
        blocks.flatMap((block) => blockOf('useState', block)),
      );
      files.set(
        file,
        blocks.flatMap((block) => blockOf('useZustand', block)),
      );
      return blocks.map((block) => {
        const line = block * 6 + 3;
        const place = {
          locale,
          file,
          line,
          canonical: { file: original, line },
          block: { line: line - 2, endLine: line + 2 },
        };
        const own = { ...place, expected: call('useState', block), actual: call('useZustand', block) };
        if (block === 0 && page % 5 === 0)
          return finding({ ...own, harm: 'breaks-code', fixable: true, reason: 'No version has this.' });
        return block < 4
          ? finding({ ...own, cause: block === 3 ? 'localised' : 'outdated' })
          : warning({ ...own, rule: 'text-changed' });
      });
    }).flat(),
  );
  return { findings, linesOf: (file) => files.get(file) };
}
