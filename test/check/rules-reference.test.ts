import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { accept } from '../../src/check/commands/accept.ts';
import { RULES } from '../../src/check/rules/index.ts';
import { readPage } from '../../src/markdown/read-page.ts';
import { GERMAN, makeSite } from './site.ts';

const manual = readPage(readFileSync('docs/manual/rules.md', 'utf8'), 'commonmark');
const examplesUnder = (title: string) =>
  manual.blocks.filter(({ section }) => manual.headings[section - 1]?.title === title).map(({ code }) => code);
const statedSeverity = (rule: string) =>
  new RegExp(`^## ${rule}\n\n(\\w+)\\.`, 'm').exec(manual.text)?.[1]?.toLowerCase();

function applyDiff(site: ReturnType<typeof makeSite>, diff: string) {
  for (const part of diff.split(/^(?=\+\+\+ )/m)) {
    const [, file = GERMAN, encoding, body = ''] = /^(?:\+\+\+ (\S+)(?: \((.+)\))?\n?)?([^]*)/.exec(part) ?? [];
    const side = (sign: string) =>
      body
        .split('\n')
        .flatMap((line) => (line[0] === ' ' || line[0] === sign ? `${line.slice(1)}\n` : []))
        .join('');
    const [before, after] = [side('-'), side('+')];
    if (encoding) site.write({ [file]: Buffer.from(site.read(file), encoding === 'UTF-16' ? 'utf16le' : 'latin1') });
    else if (!before) site.write({ [file]: after });
    else {
      expect(site.read(file)).toContain(before);
      site.write({ [file]: site.read(file).replace(before, () => after) });
    }
  }
}

async function findingsAfter(diff?: string) {
  const site = makeSite();
  applyDiff(site, examplesUnder('The example site')[0] ?? '');
  await accept({ dir: site.dir, locales: ['de'] });
  if (diff) applyDiff(site, diff);
  return (await site.findings()).map(({ severity, rule }) => `${severity} ${rule}`);
}

test('the example site has no findings', async () => {
  expect(await findingsAfter()).toEqual([]);
});

test('the reference describes no rule that does not exist', () => {
  expect(
    manual.headings
      .slice(2)
      .map(({ title }) => title)
      .sort(),
  ).toEqual(RULES.map(({ name }) => name).sort());
});

describe.each(RULES.map(({ name, severity }) => [name, severity]))('the reference of %s', (rule, severity) => {
  const [failing, passing] = examplesUnder(rule);

  test('has an example that fails, with the severity that it states', async () => {
    expect(statedSeverity(rule)).toBe(severity);
    expect(await findingsAfter(failing)).toContain(`${severity} ${rule}`);
  });

  test('has an example that passes', async () => {
    expect(passing).toBeDefined();
    const findings = await findingsAfter(passing);
    expect(findings.filter((finding) => finding.endsWith(` ${rule}`) || finding.startsWith('error'))).toEqual([]);
  });
});
