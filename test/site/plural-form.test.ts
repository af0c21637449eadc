import { expect, it } from 'vitest';
import { pluralForm } from '../../src/components/plural-form.ts';

it.each([
  ['pt-PT', 'passo|passos', ['passos', 'passo', 'passos', 'passos']],
  ['pl', 'krok|kroki|kroków', ['kroków', 'krok', 'kroki', 'kroków']],
  ['tr', 'adım', ['adım', 'adım', 'adım', 'adım']],
])('chooses the forms of %s for 0, 1, 2 and 5', (language, message, forms) => {
  expect([0, 1, 2, 5].map((count) => pluralForm(message, count, language))).toEqual(forms);
});
