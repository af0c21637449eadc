import { expect, test } from 'vitest';
import { MDX_PAGES } from './mdx-pages.ts';
import { compareWithDocusaurus, mutantsOf } from './mutations.ts';

const SEED = Number(process.env.LOCKSTEP_SEED ?? 1);
const MUTANTS = 120;

test.for(Object.entries(MDX_PAGES))(
  'the checker agrees with Docusaurus on slips in a page of %s',
  async ([name, page]) => {
    const mutants = mutantsOf(page, SEED, MUTANTS);
    const { disagreements, refused } = await compareWithDocusaurus(page, mutants, name !== 'tabs');
    expect(disagreements).toEqual([]);
    expect(refused).toBeGreaterThan(MUTANTS / 10);
    expect(refused).toBeLessThan(MUTANTS * 0.9);
  },
);

test.each(['  ', '\t'])('the checker agrees on an element that %j puts half into a list', async (indent) => {
  const page = (start: string) => `- K2\n\n${start}<Terminal>\n{open()}\n</Terminal>\n`;
  expect(await compareWithDocusaurus(page(''), [page(indent)], true)).toMatchObject({ disagreements: [], refused: 1 });
});
