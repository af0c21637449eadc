import { expect, test } from 'vitest';
import { toOverview } from '../../src/check/report/overview.ts';
import { finding, resultOf, warning } from './report-samples.ts';

const many = (number, make, given) => Array.from({ length: number }, (_, index) => make({ line: index + 1, ...given }));

test('one worse finding puts a page ahead of any number of milder ones', () => {
  const { pages } = toOverview(
    resultOf([
      ...many(9, warning, { file: 'routine', rule: 'text-changed' }),
      warning({ file: 'warned' }),
      finding({ file: 'localised', cause: 'localised' }),
      ...many(9, finding, { file: 'outdated', cause: 'outdated' }),
      finding({ file: 'unknown', cause: 'unknown' }),
      finding({ file: 'slip', harm: 'changes-code' }),
      ...many(2, finding, { file: 'slips', harm: 'changes-code' }),
      finding({ file: 'broken', harm: 'breaks-page' }),
    ]),
  );
  expect(pages.map(({ file }) => file).join(' ')).toBe('broken slips slip unknown outdated localised warned routine');
});

test("a block's errors are one entry, apart from its warnings, and damage comes first", () => {
  const block = { line: 10, endLine: 20 };
  const { pages } = toOverview(
    resultOf([
      finding({ line: 2, cause: 'outdated' }),
      warning({ line: 11, block }),
      finding({ line: 12, block }),
      finding({ line: 14, block }),
    ]),
  );
  expect(pages[0].entries.map(({ kind, findings }) => [kind, ...findings.map(({ line }) => line)])).toEqual([
    ['damaged', 12, 14],
    ['outdated', 2],
    ['warning', 11],
  ]);
});

test('locales come worst first, clean ones too, and the original only if it has findings', () => {
  const localesOf = (findings) => toOverview(resultOf(findings)).locales.map(({ locale }) => locale);
  expect(localesOf([...many(3, warning, { locale: 'pl' }), finding({ locale: 'ru' })])).toEqual(['ru', 'pl', 'de']);
  expect(localesOf([warning({ locale: 'en' })])).toEqual(['en', 'de']);
});

test('an overview survives JSON', () => {
  const overview = toOverview(resultOf([finding(), warning()]));
  expect(JSON.parse(JSON.stringify(overview))).toEqual(overview);
});
