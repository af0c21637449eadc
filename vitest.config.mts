import { defineConfig } from 'vitest/config';

// Generous limits: they end a hung test and say nothing about speed.
const MINUTE = 60_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,spark,package}/**'],
          testTimeout: MINUTE,
        },
      },
      ...['browser', 'spark', 'package'].map((name, index) => ({
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          testTimeout: (name === 'browser' ? 3 : 15) * MINUTE,
          hookTimeout: 15 * MINUTE,
          expect: { poll: { timeout: 20_000 } },
          sequence: { groupOrder: index + 1 },
          // A Spark test file mostly keeps one core busy, and on two cores vitest would run one at a time.
          ...(name === 'spark' && { maxWorkers: 2 }),
        },
      })),
    ],
  },
});
