import { expect, test } from 'vitest';
import { causes, withHistory } from './repository.ts';
import { fence, findingsFor } from './site.ts';

const errors = async (original: string, translation: string, language = 'kilnscript') =>
  (await findingsFor(fence(language, original), fence(language, translation))).filter(
    ({ severity }) => severity === 'error',
  );

test.each([
  ['a keyword', 'let trays = [1 2] | sort', 'lass trays = [1 2] | sort'],
  ['typographic quotes', 'open "trays.csv" | first 2', 'open „trays.csv“ | first 2'],
  ['a lost bracket', 'weigh (open tray) | round', 'weigh (open tray | round'],
  ['a split flag', 'trays | sort --reverse', 'trays | sort -- reverse'],
  ['a command after a prompt', '> trays | first 2\nrye and wheat', '> trays | erste 2\nrye and wheat'],
])('in a language that nobody knows, %s is an error', async (_, original, translation) => {
  expect(await errors(original, translation)).not.toEqual([]);
});

test.each([
  ['comments', 'trays | sort # by size\n#output:\n#rye', 'trays | sort # nach Größe\n#Ausgabe:\n#Roggen'],
  ['a sentence in a string', 'print "The oven is hot"', 'print "Der Ofen ist heiß"'],
  ['a drawn table', 'trays | first\n│ name │ rye │', 'trays | first\n│ Name │ Roggen │'],
  ['output, and a prompt', '> trays | first\nno trays', 'trays | first\n# => keine Bleche'],
  ['a block with no sign of code', 'Oven ready\nTrays loaded', 'Ofen bereit\nBleche geladen'],
])('in a language that nobody knows, %s may change', async (_, original, translation) => {
  expect(await errors(original, translation)).toEqual([]);
});

test('a slip is not put down to an old version whose fence had no language', async () => {
  const code = 'let racks = open trays | first 2';
  const versions = [fence('', `Try ${code}`, code), fence('kilnscript', `Try ${code}`, `${code} | sort`)];
  const translation = fence('kilnscript', `Try ${code}`, code.replace('first', 'erste'));
  expect(causes(await withHistory(versions, translation).findings())).toEqual(['damaged@3']);
});
