import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { variantOf } from '../../src/runner/variants.ts';
import { presetEntries, resolveSettings } from '../../src/template/settings.ts';
import { loadTutorial, tutorialFile } from '../../src/tutorial/load.ts';
import { packageRoot } from '../../src/tutorial/package-root.ts';

export const ROOT = packageRoot();
export const SAMPLE = readFileSync(path.join(ROOT, 'static/small_radio_json.json'), 'utf8');
export const PAGE = readFileSync(path.join(ROOT, tutorialFile('en')), 'utf8');

/** A folder that is removed when the test ends. */
export function testFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'lockstep-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function dataFile(content) {
  const file = path.join(testFolder(), 'data.json');
  writeFileSync(file, content);
  return file;
}

/** The English page with one edit, which must apply. */
export function edited(from, to, page = PAGE) {
  const result = page.replace(from, typeof to === 'string' ? () => to : to);
  if (result === page) throw new Error(`The page no longer has ${from}.`);
  return result;
}

/** The page with one edit in the cells of this language and id, which must apply. */
export function editedCell(language, id, from, to, page = PAGE) {
  const fence = new RegExp(`^\`\`\`${language} cell=${id}\n[^]*?^\`\`\``, 'gm');
  return edited(fence, (cell) => cell.replace(from, () => to), page);
}

export function lineOf(page, text) {
  if (!page.includes(text)) throw new Error(`The page does not have ${text}.`);
  return page.slice(0, page.indexOf(text)).split('\n').length;
}

/** A tutorial with the real declaration and sample, and these pages by locale. */
export function tutorialCopy(pages) {
  const root = testFolder();
  for (const file of ['docs/lockstep.yaml', 'static/small_radio_json.json']) {
    cpSync(path.join(ROOT, file), path.join(root, file));
  }
  for (const [locale, page] of Object.entries(pages)) {
    const file = path.join(root, tutorialFile(locale));
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, page);
  }
  return root;
}

/** A page of nothing but these cells, by id. */
export function pageOf(cells, language = 'scala') {
  const fences = Object.entries(cells).map(([id, code]) => `\`\`\`${language} cell=${id}\n${code}\n\`\`\``);
  return `# Test\n\n${fences.join('\n\n')}\n`;
}

export function variant(root, { preset, ...settings } = {}, locale = 'en') {
  const tutorial = loadTutorial(root, locale);
  const entries = [...(preset ? presetEntries(tutorial.declaration, preset) : []), ...Object.entries(settings)];
  const { values, choices } = resolveSettings(tutorial.declaration, entries);
  return variantOf(tutorial, locale, values, choices);
}
