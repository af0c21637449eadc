import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { cached } from '../../src/runner/cache.ts';
import { PYSPARK_VERSION } from '../../src/runner/languages/pyspark.ts';
import { loadLanguage } from '../../src/runner/languages/table.ts';
import { startSpark } from '../../src/runner/spark.ts';
import { missingTools } from '../spark/with-spark.ts';
import { ROOT, testFolder } from './tutorial-copy.ts';

afterEach(() => vi.unstubAllEnvs());

/** A machine with an empty cache, and only these shell scripts as its tools. Returns the cache. */
function machineWith(tools) {
  const folder = testFolder();
  mkdirSync(path.join(folder, 'bin'));
  for (const [name, script] of Object.entries(tools)) {
    writeFileSync(path.join(folder, 'bin', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  vi.stubEnv('PATH', path.join(folder, 'bin'));
  vi.stubEnv('JAVA_HOME', '');
  vi.stubEnv('LOCKSTEP_PYTHON', '');
  vi.stubEnv('LOCKSTEP_CACHE_DIR', path.join(folder, 'cache'));
  return path.join(folder, 'cache');
}

const java = (version) => `echo 'openjdk version "${version}"' >&2`;

describe.skipIf(process.platform === 'win32')('starting Spark', () => {
  it.each([
    [{}, 'java-missing', /no java was found/],
    [{ java: java('1.8.0_402') }, 'java-missing', /Java 17 or later, and java is Java 8/],
    [{ java: java('21') }, 'maven-missing', /no working mvn/],
  ])('names the tool that is missing (%#)', async (tools, reason, message) => {
    machineWith(tools);
    await expect(startSpark()).rejects.toMatchObject({ reason, message: expect.stringMatching(message) });
  });

  it('names a JAVA_HOME with no Java in it', async () => {
    machineWith({ java: java('21') });
    vi.stubEnv('JAVA_HOME', '/no/such/jdk');
    await expect(startSpark()).rejects.toThrow('JAVA_HOME is /no/such/jdk');
  });

  it("shows progress, passes on Maven's error and caches nothing of a failed fetch", async () => {
    const mvn = '[ "$1" = --version ] && exit 0; echo "[INFO] Downloaded from x"; echo "[ERROR] No route"; exit 1';
    const cache = machineWith({ java: java('17.0.1'), mvn });
    const progress = [];
    await expect(startSpark({ onProgress: (step) => progress.push(step.files) })).rejects.toThrow(/No route/);
    expect(progress).toEqual([0, 1]);
    expect(readdirSync(cache)).toEqual([]);
  });

  it('leaves nothing behind when it is stopped during the fetch', async () => {
    const mvn = '[ "$1" = --version ] && exit 0; echo "Downloaded from x"; exec /bin/sleep 600';
    const cache = machineWith({ java: java('17'), mvn });
    const stop = new AbortController();
    const starting = startSpark({ signal: stop.signal, onProgress: ({ files }) => files && stop.abort() });
    await expect(starting).rejects.toMatchObject({ reason: 'stopped' });
    expect(readdirSync(cache)).toEqual([]);
  });

  it('is known to be impossible by the tests that would need it', () => {
    machineWith({ java: java('11.0.2') });
    expect(missingTools()).toEqual(['Java 17 or later', 'Maven', 'Python 3.10 or later with pip']);
  });
});

const python = (version, pip = 'exit 1') => `[ "$1" = -m ] || { echo "Python ${version} $0"; exit; }\n${pip}`;
const pip = (download) => python('3.12', `[ "$3" = --version ] && exit 0\n${download}`);

describe.skipIf(process.platform === 'win32')('preparing a language', () => {
  it.each([
    [{}, /Python 3\.10 or later, and no python3 was found/],
    [{ python3: python('3.9'), python: python('2.7') }, /Python 3\.10 or later, and python3 is Python 3\.9/],
    [{ python3: python('3.9'), python: python('3.10') }, /bin\/python has no pip/],
  ])('says what Python lacks (%#)', async (tools, message) => {
    machineWith(tools);
    await expect(loadLanguage('python', {})).rejects.toMatchObject({
      reason: 'python-missing',
      message: expect.stringMatching(message),
    });
  });

  it('names a LOCKSTEP_PYTHON that is no Python', async () => {
    machineWith({ python3: python('3.12') });
    vi.stubEnv('LOCKSTEP_PYTHON', '/no/such/python');
    await expect(loadLanguage('python', {})).rejects.toThrow('LOCKSTEP_PYTHON is /no/such/python');
  });

  it("passes on pip's error, and caches nothing of a failed fetch", async () => {
    const cache = machineWith({ python3: pip('echo "ERROR: No route"; exit 1') });
    await expect(loadLanguage('python', {})).rejects.toThrow(/pip could not fetch PySpark.*\nERROR: No route/);
    expect(readdirSync(cache)).toEqual([]);
  });

  it("shows the download's progress, and leaves nothing behind when it is stopped", async () => {
    const file = `"$TMPDIR/pip-unpack/pyspark-${PYSPARK_VERSION}.tar.gz"`;
    const halfway = `/bin/mkdir "$TMPDIR/pip-unpack"; /bin/dd of=${file} bs=1000000 seek=200 count=0; exec /bin/sleep 600`;
    const cache = machineWith({ python3: pip(halfway) });
    const stop = new AbortController();
    const shown = [];
    const onProgress = ({ percent }) => shown.push(percent) > 1 && stop.abort();
    await expect(loadLanguage('python', { signal: stop.signal, onProgress })).rejects.toMatchObject({
      reason: 'stopped',
    });
    expect([shown, readdirSync(cache)]).toEqual([[0, 40], []]);
  });

  it('fetches the PySpark of the Spark that Maven fetches', () => {
    const pom = readFileSync(path.join(ROOT, 'src/runner/jvm/pom.xml'), 'utf8');
    expect(/spark-sql_2\.13<\/artifactId>\s*<version>(.+)</.exec(pom)[1]).toBe(PYSPARK_VERSION);
  });

  it('names the languages that it has', async () => {
    await expect(loadLanguage('cobol', {})).rejects.toThrow('no cells in "cobol", only in python, scala, sparksql');
  });
});

describe('the cache', () => {
  it('keeps one whole entry when two fill it at once, and fills it no more', async () => {
    const cache = machineWith({});
    const fill = (text) => async (folder) => ['a', 'b'].forEach((name) => writeFileSync(path.join(folder, name), text));
    const [first, second] = await Promise.all([cached('entry', fill('1')), cached('entry', fill('2'))]);
    expect(await cached('entry', () => Promise.reject(new Error('filled again')))).toBe(first);
    expect(second).toBe(first);
    expect(readdirSync(cache)).toEqual(['entry']);
    expect(readFileSync(path.join(first, 'a'))).toEqual(readFileSync(path.join(first, 'b')));
  });

  it('says how to move it when it cannot be written', async () => {
    writeFileSync(machineWith({}), 'a file in the way');
    await expect(cached('entry', async () => {})).rejects.toThrow(/Set LOCKSTEP_CACHE_DIR/);
  });
});
