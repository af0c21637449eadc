import { spawnSync } from 'node:child_process';
import { dirname, basename } from 'node:path';
import fc from 'fast-check';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, test } from 'vitest';
import { formatMarkdown, MAX_BYTES } from '../../src/check/report/markdown/markdown.ts';
import { shareRoom } from '../../src/check/report/markdown/share-room.ts';
import { contextOf, finding, HOSTILE, hostileFinding, largeSite, resultOf, warning } from './report-samples.ts';
import { fence, makeSite } from './site.ts';

const parser = unified().use(remarkParse).use(remarkGfm).use(remarkMath);
const report = (findings, summary = {}, context = {}, strict = false) =>
  formatMarkdown(resultOf(findings, summary), contextOf(context), strict);

function nodesOf(markdown, type?) {
  const nodes = [];
  visit(parser.parse(markdown), (node) => void ((!type || node.type === type) && nodes.push(node)));
  return nodes;
}
const tasksOf = (markdown) => nodesOf(markdown, 'listItem').filter(({ checked }) => checked === false);

test('a clean run is one line', () => {
  expect(report([])).toBe('**✅ The translation check passes.** No problems in 200 translated pages.\n');
});

test('a few findings are given in full, in an open checklist', () => {
  expect(report([finding({ line: 5, expected: 'go(1);', actual: 'go(2);', fixable: true })])).toMatchInlineSnapshot(`
      "### ❌ The translation check fails

      1 error (1 damaged) and 0 warnings in 200 translated pages.

      | Locale | Damaged | Pages | Untranslated |
      | :-- | --: | --: | --: |
      | \`de\` | **1** | 200 | 23 |

      <details open><summary><code>de</code>: 1 page, 1 with damage</summary>

      - [ ] \`de/page.md\`: 1 damaged
        - Line 5, **damaged**: This line differs from the original code. Copy the code from the original.
          \`\`\`diff
          - go(1);
          + go(2);
          \`\`\`

      </details>

      Lines after \`-\` are the original; lines after \`+\` are the translation.

      **Next**

      - \`lockstep check --fix\` mends 1; add \`--dry-run\` to see the changes first.
      "
    `);
});

test('it says what it was compared with, and what it could not tell', () => {
  const since = { ref: 'origin/main', commit: 'a'.repeat(40), earlier: 3 };
  for (const findings of [[], [finding()]]) {
    const markdown = report(findings, { since, historyGaps: ['shallow'] });
    expect(markdown.match(/new since `origin\/main`/g)).toHaveLength(1);
    expect(markdown).toContain('`git fetch --unshallow`');
  }
});

test('routine warnings are only counted, unless they fail the check', () => {
  const findings = [warning({ rule: 'text-changed' })];
  expect(report(findings)).toMatch(/passes[^]*usually meant: 1 `text-changed`/);
  expect(tasksOf(report(findings))).toEqual([]);
  expect(report(findings, {}, {}, true)).toContain('check fails');
  expect(tasksOf(report(findings, {}, {}, true))).toHaveLength(1);
});

test('a large site gets the worst pages of every locale, and a count of the rest', () => {
  const markdown = report(largeSite().findings);
  const tasks = tasksOf(markdown).map((task) => toString(task));
  expect(tasks).toHaveLength(50);
  expect(tasks.filter((task) => !task.includes('1 damaged'))).toEqual([]);
  expect(markdown.match(/^Not listed: 165 pages, 25 with damage\.$/gm)).toHaveLength(5);
});

test.each([1, 12, 300])('%i locales with long names and messages fit into a comment', (locales) => {
  const long = '語\u202E'.repeat(150);
  const findings = Array.from({ length: 1200 }, (_, index) =>
    finding({ locale: `${index % locales}${long}`, file: `${long}${index}`, message: long }),
  );
  const addressOf = (file) => `https://github.test/${encodeURIComponent(file.slice(-60))}`;
  const markdown = report(findings, {}, { addressOf, selection: [long.repeat(300)] });
  expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(MAX_BYTES);
  const unlisted = [...markdown.matchAll(/Not listed: (\d+) page/g)].reduce((sum, [, pages]) => sum + Number(pages), 0);
  expect(tasksOf(markdown).length).toBeGreaterThan(0);
  expect(tasksOf(markdown).length + unlisted).toBe((1200 / locales) * Math.min(locales, 50));
  expect(markdown.includes('Not listed: 250 more locales')).toBe(locales === 300);
});

test('room is shared by bytes, and what one list does not need goes to the others', () => {
  const [long, short] = ['語'.repeat(3), 'abcd'];
  const shares = shareRoom([Array(9).fill(long), Array(9).fill(short), [short]], 65);
  expect(shares.map(({ length }) => length)).toEqual([3, 6, 1]);
});

const OWN_NODES = 'root heading paragraph text strong inlineCode code html list listItem table tableRow tableCell';
const OWN_HTML = /^(?:<details(?: open)?><summary><code>[^<>]*<\/code>: [\w ,]+<\/summary>|<\/details>)$/;
/** What GitHub makes of plain text after parsing. */
const MENTION_REFERENCE_OR_EMOJI = /@|#\d|GH-\d|:[\w+-]+:|\b[\da-f]{7,}\b/i;

function expectInert(text, copies) {
  const findings = Array.from({ length: copies }, (_, index) => hostileFinding(text, { line: index + 1 }));
  const markdown = report(findings, { since: { ref: text, commit: 'a', earlier: 0 } }, { selection: [text] });
  const nodes = nodesOf(markdown);
  const ofType = (name) => nodes.filter(({ type }) => type === name);
  expect(nodes.filter(({ type }) => !OWN_NODES.split(' ').includes(type))).toEqual([]);
  expect(ofType('html').map(({ value }) => OWN_HTML.test(value))).toEqual([true, true]);
  expect(ofType('text').filter(({ value }) => MENTION_REFERENCE_OR_EMOJI.test(value))).toEqual([]);
  expect(ofType('tableRow').map(({ children }) => children.length)).toEqual([4, 4]);
  expect(ofType('strong').filter((node) => !/^(?:\d+|damaged|Next)$/.test(toString(node)))).toEqual([]);
  expect([ofType('heading').length, tasksOf(markdown).length]).toEqual([1, 1]);
  expect(markdown).not.toMatch(/^\s*::|##\[|(?!\n)[\p{Cc}\p{Cf}]/mu);
}

test.each(HOSTILE)('%j stays text, in full and in brief', (text) => {
  expectInert(text, 1);
  expectInert(text, 11);
});

test('so does any mixture of signs', () => {
  const sign = fc.constantFrom(
    ...'`` ` ` \\ | @a #1 :a: * _ ( ) " [ ] < > $ . : a www.a.bc'.split(' '),
    ' ',
    ' ',
    '\n',
  );
  const text = fc.array(sign, { minLength: 1, maxLength: 12 }).map((signs) => signs.join(''));
  fc.assert(
    fc.property(text, (mixture) => expectInert(mixture, 1)),
    { seed: 1, numRuns: 300 },
  );
});

test('in GitHub Actions, places lead to the files, unless those are outside the workspace', () => {
  const { dir } = makeSite({ 'en/a (1).md': fence('js', 'go(1);'), 'de/a (1).md': fence('js', 'go(2);') });
  const linksWith = (GITHUB_WORKSPACE) => {
    const github = { GITHUB_SERVER_URL: 'https://github.test', GITHUB_REPOSITORY: 'o/r', GITHUB_SHA: 'abc' };
    const args = ['check', dir, '--canonical', 'en', '--translations', '{locale}', '--format', 'markdown'];
    const { status, stdout } = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/lockstep.ts', ...args], {
      encoding: 'utf8',
      env: { ...process.env, ...github, GITHUB_WORKSPACE },
    });
    expect([status, tasksOf(stdout).length]).toEqual([1, 1]);
    return nodesOf(stdout, 'link').map(({ url }) => url);
  };
  const file = `https://github.test/o/r/blob/abc/${basename(dir)}/de/a%20%281%29.md`;
  expect(linksWith(dirname(dir))).toEqual([file, `${file}?plain=1#L2`]);
  expect(linksWith(`${dir}/en`)).toEqual([]);
});
