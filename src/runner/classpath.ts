import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globSync } from 'tinyglobby';
import { packageRoot } from '../tutorial/package-root.ts';
import { cached } from './cache.ts';
import { QUICK_START } from './jvm-process.ts';
import type { Preparation } from './preparation.ts';
import { RunnerError } from './runner-error.ts';
import { findMaven, runTool } from './tools.ts';

type Files = [name: string, content: Buffer][];

const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

/** Spark's jars and our compiled stand-ins, each cached under a hash of what it is made from. */
export async function prepareClasspath(java: string, preparation: Preparation): Promise<string> {
  const pom = readFiles('pom.xml');
  const sources = readFiles('{**/*.scala,resources/**}');
  const fetched = await cached(`jars-${hash(pom)}`, (folder) => fetchJars(pom, folder, preparation));
  const jars = path.join(fetched, 'jars', '*');
  const compiled = await cached(`stand-ins-${hash([...pom, ...sources])}`, (folder) =>
    compile(java, jars, sources, folder, preparation),
  );
  return [path.join(compiled, 'resources'), path.join(compiled, 'stand-ins.jar'), jars].join(path.delimiter);
}

async function fetchJars(pom: Files, cwd: string, { signal, onProgress }: Preparation): Promise<void> {
  const maven = await findMaven();
  let files = 0;
  onProgress?.({ stage: 'fetching', files });
  await writeFiles(cwd, pom);
  const { ok, lines } = await runTool(maven, ['-B', COPY_JARS, '-DoutputDirectory=jars', '-DincludeScope=runtime'], {
    cwd,
    signal,
    onLine(line) {
      if (line.includes('Downloaded from')) onProgress?.({ stage: 'fetching', files: ++files });
    },
  });
  if (ok) return;
  const cause = lines.find((line) => line.includes('[ERROR]')) ?? lines.slice(-5).join('\n');
  throw new RunnerError(
    'crashed',
    `Maven could not fetch Spark. Is this machine online?\n${stripVTControlCharacters(cause)}`,
  );
}

async function compile(
  java: string,
  jars: string,
  sources: Files,
  cwd: string,
  preparation: Preparation,
): Promise<void> {
  preparation.onProgress?.({ stage: 'compiling' });
  await writeFiles(cwd, sources);
  const names = sources.map(([name]) => name).filter((name) => name.endsWith('.scala'));
  const scalac = ['scala.tools.nsc.Main', '-usejavacp', '-encoding', 'UTF-8', '-d', 'stand-ins.jar', ...names];
  const { ok, lines } = await runTool(java, [...QUICK_START, '-cp', jars, ...scalac], {
    cwd,
    signal: preparation.signal,
  });
  if (!ok) throw new RunnerError('crashed', `The stand-ins did not compile.\n${lines.join('\n')}`);
}

function readFiles(pattern: string): Files {
  const cwd = path.join(packageRoot(), 'src/runner/jvm');
  return globSync(pattern, { cwd })
    .sort()
    .map((name) => [name, readFileSync(path.join(cwd, name))]);
}

async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [name, content] of files) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), content);
  }
}

function hash(files: Files): string {
  const digest = createHash('sha256');
  for (const [name, content] of files) digest.update(`${name}\0${content.length}\0`).update(content);
  return digest.digest('hex').slice(0, 16);
}
