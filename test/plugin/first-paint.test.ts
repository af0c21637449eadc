import { expect, it } from 'vitest';
import { openingChoices, withPreset } from '../../src/components/state/opening-choices.ts';
import { firstPaintScript } from '../../src/plugin/first-paint.ts';
import { conflictIn, presetOf, withDerived } from '../../src/template/choices.ts';
import { NOTHING_STORED, parseStoredState } from '../../src/template/stored-state.ts';
import { readDeclaration } from '../../src/tutorial/declaration-file.ts';
import { permissive } from '../template/declare.ts';

function attributesSet(declaration, text, search) {
  const attributes = {};
  const browser = {
    document: {
      documentElement: { setAttribute: (name, value) => (attributes[name] = value), toggleAttribute() {} },
      addEventListener() {},
    },
    localStorage: { getItem: () => text },
    location: { search },
    MutationObserver: class {
      observe() {}
    },
  };
  new Function(...Object.keys(browser), firstPaintScript(declaration, 'key'))(...Object.values(browser));
  return attributes;
}

/** Every combination, with each choice also left out. */
const storable = ({ choices }) =>
  choices.reduce(
    (all, { name, options }) =>
      all.flatMap((some) => [some, ...options.map(({ value }) => ({ ...some, [name]: value }))]),
    [{}],
  );
const ODD = [
  null,
  '{',
  '[]',
  '5',
  '{}',
  '{"version":2,"choices":{}}',
  '{"version":1,"choices":{"load":"x","compute":"serverless"}}',
];

it.each([
  ['the tutorial', readDeclaration('docs/lockstep.yaml')],
  ['a site without presets', permissive],
])('the script in the head of %s opens on the same choices as the page, whatever is stored', (_, declaration) => {
  const texts = [...ODD, ...storable(declaration).map((choices) => JSON.stringify({ version: 1, choices }))];
  for (const text of texts) {
    for (const preset of [undefined, ...declaration.presets]) {
      const stored = parseStoredState(text);
      const own = openingChoices(declaration, stored === NOTHING_STORED ? undefined : stored?.choices).choices;
      const choices = preset ? withPreset(declaration, own, preset) : own;
      const named = Object.entries(withDerived(declaration, choices)).map(([name, value]) => [
        `data-choice-${name}`,
        value,
      ]);
      expect(conflictIn(declaration, choices)).toBeUndefined();
      expect(attributesSet(declaration, text, `?preset=${preset?.name}`), text).toEqual({
        'data-lockstep-script': '',
        'data-preset': presetOf(declaration, choices)?.name ?? '',
        ...Object.fromEntries(named),
      });
    }
  }
});
