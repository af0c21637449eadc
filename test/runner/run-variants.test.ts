import { describe, expect, it } from 'vitest';
import { runVariants } from '../../src/runner/run-variants.ts';
import { RunnerError } from '../../src/runner/runner-error.ts';
import { pageOf, tutorialCopy, variant } from './tutorial-copy.ts';

/** Echoes code, and times out on `hang`. These tests are about sharing out the work; test/spark has the real Spark. */
function scriptedSpark() {
  const timeout = new RunnerError('timeout', 'No answer.');
  const ran = [];
  const hasEnded = () => ran.includes('hang');
  const run = async ({ code }) => (ran.push(code) && hasEnded() ? Promise.reject(timeout) : { output: code });
  return {
    ran,
    hasEnded,
    fingerprints: async (_, codes) => codes,
    open: async () => (hasEnded() ? Promise.reject(timeout) : { run, close: async () => {} }),
  };
}

function variantsOf(codes) {
  const root = tutorialCopy(Object.fromEntries(Object.entries(codes).map(([locale, a]) => [locale, pageOf({ a })])));
  return Object.keys(codes).map((locale) => variant(root, {}, locale));
}

describe('running variants', () => {
  it('shares them between Sparks, runs equal code once, and reports in order', async () => {
    const [first, second] = [scriptedSpark(), scriptedSpark()];
    const runs = await runVariants(first, variantsOf({ en: '1', de: '2', pl: '1' }), '', {}, [second]);
    expect([first.ran, second.ran]).toEqual([['1'], ['2']]);
    expect(runs.map(({ variant, ranAs }) => `${variant.locale} as ${ranAs.locale}`)).toEqual([
      'en as en',
      'de as de',
      'pl as en',
    ]);
  });

  it('runs equal code again on other stand-ins', async () => {
    const root = tutorialCopy({ en: pageOf({ a: '1' }) });
    const spark = scriptedSpark();
    await runVariants(
      spark,
      [{}, { upload: 'azcopy' }, { load: 'jdbc' }].map((choices) => variant(root, choices)),
      '',
    );
    expect(spark.ran).toHaveLength(2);
  });

  it('ends the list at a time-out, and blames no later variant for it', async () => {
    const variants = variantsOf({ en: '1', de: 'hang', pl: '3', pt: '4' });
    const runs = await runVariants(scriptedSpark(), variants, '', {}, [scriptedSpark()]);
    expect(runs.map(({ results }) => results[0].failure?.message)).toEqual([undefined, 'No answer.']);
  });
});
