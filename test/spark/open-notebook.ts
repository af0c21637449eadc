import { ROOT, SAMPLE, variant } from '../runner/tutorial-copy.ts';

/** A notebook with the stand-ins of these settings, in which no cell has run. */
export async function openNotebook(shared, settings) {
  const reader = variant(ROOT, settings);
  const { run, close } = await shared.spark.open(reader, SAMPLE);
  return {
    scala: (code) => run({ language: 'scala', code }),
    python: (code) => run({ language: 'python', code }),
    sql: (code) => run({ language: 'sparksql', code }),
    cell: (id) => run(reader.cells.find((cell) => cell.id === id)),
    close,
  };
}
