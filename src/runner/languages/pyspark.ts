import { existsSync, statSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { packageRoot } from '../../tutorial/package-root.ts';
import { cached } from '../cache.ts';
import type { Preparation } from '../preparation.ts';
import { RunnerError } from '../runner-error.ts';
import { runTool } from '../tools.ts';

/** The same as Spark's in jvm/pom.xml. */
export const PYSPARK_VERSION = '4.1.4';
const ARCHIVE = `pyspark-${PYSPARK_VERSION}.tar.gz`;
const ARCHIVE_BYTES = 455_000_000;
const PERCENT_STEP = 20;

export function pythonScript(name: string): string {
  return path.join(packageRoot(), 'src/runner/python', name);
}

/**
 * A cached folder whose `packages` hold PySpark and Py4J. Their only release that can attach to a JVM is the source
 * archive with all of Spark's jars, so pip downloads that, nothing is installed, and the jars are thrown away.
 */
export function preparePySpark(python: string, preparation: Preparation): Promise<string> {
  return cached(`pyspark-${PYSPARK_VERSION}`, async (folder) => {
    const downloads = path.join(folder, 'downloads');
    const packages = path.join(folder, 'packages');
    await mkdir(downloads);
    await download(python, downloads, preparation);
    const unpack = ['-I', pythonScript('unpack.py'), path.join(downloads, ARCHIVE), packages];
    const { ok, lines } = await runTool(python, unpack, { signal: preparation.signal });
    if (!ok || !existsSync(path.join(packages, 'pyspark'))) {
      throw new RunnerError('crashed', `PySpark could not be taken out of ${ARCHIVE}.\n${lines.at(-1) ?? ''}`);
    }
    await rm(downloads, { recursive: true });
  });
}

async function download(python: string, folder: string, { signal, onProgress }: Preparation): Promise<void> {
  if (!(await runTool(python, ['-m', 'pip', '--version'], { cwd: folder })).ok) {
    const cause = `pip fetches PySpark on first use, and ${python} has no pip.`;
    throw new RunnerError('python-missing', `${cause} Install pip, or set LOCKSTEP_PYTHON to a Python that has it.`);
  }
  let shown = 0;
  onProgress?.({ stage: 'fetching-pyspark', percent: shown });
  const watch = setInterval(() => {
    const percent = percentFetched(folder);
    if (percent > shown) onProgress?.({ stage: 'fetching-pyspark', percent: (shown = percent) });
  }, 500);
  const options = ['--no-deps', '--no-binary=pyspark', '--no-cache-dir', '--no-input', '--disable-pip-version-check'];
  const { ok, lines } = await runTool(python, ['-m', 'pip', 'download', ...options, `pyspark==${PYSPARK_VERSION}`], {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder },
    signal,
  }).finally(() => clearInterval(watch));
  if (ok) return;
  const cause = lines.find((line) => line.startsWith('ERROR')) ?? lines.slice(-5).join('\n');
  throw new RunnerError('crashed', `pip could not fetch PySpark. Is this machine online?\n${cause}`);
}

/** Most versions of pip show progress only to a terminal, so this watches the file grow in pip's temporary folder. */
function percentFetched(folder: string): number {
  const [file] = globSync(`*/${ARCHIVE}`, { cwd: folder, absolute: true });
  const bytes = (file && statSync(file, { throwIfNoEntry: false })?.size) || 0;
  return Math.min(100, Math.floor((100 * bytes) / ARCHIVE_BYTES / PERCENT_STEP) * PERCENT_STEP);
}
