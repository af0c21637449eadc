import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { sampleData } from '../../scripts/sample-data/records.ts';
import { allChoices, applies, withDerived } from '../../src/template/choices.ts';
import { renderNotebook } from '../../src/template/notebook/notebook.ts';
import { loadTutorial, tutorialLocales } from '../../src/tutorial/load.ts';

const read = (file) => readFileSync(file, 'utf8');
const messagesOf = (locale) => JSON.parse(read(`i18n/${locale}/code.json`));
const english = messagesOf('en');

it('ships the sample that the seeded script makes: 25 records with 17 fields', () => {
  const records = sampleData().trim().split('\n').map(JSON.parse);
  expect(read('static/small_radio_json.json')).toBe(sampleData());
  expect(records).toHaveLength(25);
  expect(new Set(records.flatMap(Object.keys)).size).toBe(17);
});

it('has no UI string that no component uses', () => {
  const source = globSync('src/{components,theme}/**/*.{ts,tsx}').map(read).join();
  const builtFromState =
    /^lockstep\.(run\.(error\..*|waiting|fetching|starting|running|done|failed|stale)|status\.(current|stale|missing|broken|kind|harm|filter).*)$/;
  const unused = Object.keys(english).filter(
    (id) => id.startsWith('lockstep.') && !builtFromState.test(id) && !source.includes(id.slice('lockstep.'.length)),
  );
  expect(unused).toEqual([]);
});

describe.each(tutorialLocales('.'))('in %s', (locale) => {
  it('the code uses exactly the values that the summary asks for, under every combination of choices', () => {
    const { declaration, outline } = loadTutorial('.', locale);
    for (const choices of allChoices(declaration)) {
      const { unfilled } = renderNotebook({ declaration, outline, values: {}, choices });
      const asked = declaration.placeholders
        .filter(({ when }) => applies(when, withDerived(declaration, choices)))
        .map(({ name }) => name);
      expect(unfilled.sort()).toEqual(asked.sort());
    }
  });

  it('each UI string keeps its slots and has a form for every plural category', () => {
    const rules = new Intl.PluralRules(locale === 'pt' ? 'pt-PT' : locale);
    const categories = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count))).size;
    const slots = (message) => [...new Set(message.match(/\{\w+\}/g))].sort();
    for (const [id, { message }] of Object.entries(english)) {
      const forms = messagesOf(locale)[id].message.split('|');
      expect(forms, id).toHaveLength(message.includes('|') ? categories : 1);
      for (const form of forms) expect(slots(form), id).toEqual(slots(message));
    }
  });
});
