import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, it } from 'vitest';

/** The tools that Spark tests need and this machine lacks. */
export function missingTools(env = process.env) {
  const java = env.JAVA_HOME ? path.join(env.JAVA_HOME, 'bin', 'java') : 'java';
  const version = /version "(\d+)/.exec(spawnSync(java, ['-version'], { env, encoding: 'utf8' }).stderr ?? '')?.[1];
  const maven = spawnSync('mvn', ['--version'], { env, shell: process.platform === 'win32' });
  const hasPython = (env.LOCKSTEP_PYTHON ? [env.LOCKSTEP_PYTHON] : ['python3', 'python']).some(
    (python) =>
      spawnSync(python, ['-c', 'import pip, sys; sys.exit(sys.version_info < (3, 10))'], { env }).status === 0,
  );
  const found = {
    'Java 17 or later': Number(version) >= 17,
    Maven: maven.status === 0,
    'Python 3.10 or later with pip': hasPython,
  };
  return Object.keys(found).filter((tool) => !found[tool]);
}

const missing = missingTools();

/** `describe` for tests that need Spark. Without one of its tools it skips them loudly, and with CI=true it fails. */
export function describeWithSpark(title, tests) {
  if (missing.length === 0) return describe(title, tests);
  const cause = `this machine has no ${missing.join(' and no ')}`;
  if (['true', '1'].includes(process.env.CI ?? '')) {
    return it(title, () => {
      throw new Error(`Spark tests may not be skipped in CI, and ${cause}.`);
    });
  }
  // Straight to the stream, because vitest hides the console of a file whose tests are all skipped.
  process.stderr.write(
    `\n${'!'.repeat(80)}\n!! SPARK TESTS SKIPPED: ${cause}.\n!! Not tested: ${title}\n${'!'.repeat(80)}\n`,
  );
  return describe.skip(title, tests);
}
