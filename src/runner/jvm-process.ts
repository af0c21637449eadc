import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import path from 'node:path';
import { RunnerError } from './runner-error.ts';
import { startWorker, type Worker } from './worker.ts';

/** A run is short and mostly loads classes, so the optimising compiler and a parallel collector only cost time. */
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData', '-Xms512m', '-Xss4m'];

/** The parts of the JDK that Spark reaches into. */
const OPENED = 'java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util java.util.concurrent'
  .concat(' java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs sun.util.calendar')
  .split(' ');

export interface Jvm extends Worker {
  /** Removed when the JVM ends. */
  scratch: string;
  /** Starts a process in the scratch folder, which ends with the JVM at the latest. */
  startCompanion(name: string, command: string, args: string[]): Worker;
}

export function startJvm(java: string, classpath: string): Jvm {
  const scratch = mkdtempSync(path.join(tmpdir(), 'lockstep-run-'));
  // With a hosts file of its own, Java never asks DNS: these are the only names that exist.
  writeFileSync(path.join(scratch, 'hosts'), `127.0.0.1 localhost ${hostname()}\n`);
  const place = { cwd: scratch, env: environment(scratch) };
  const companions = new Set<Worker>();
  const jvm = startWorker({
    name: "Spark's JVM",
    command: java,
    args: [...jvmOptions(scratch), '-cp', classpath, 'lockstep.notebook.Main', scratch],
    ...place,
    async cleanUp(reason) {
      await Promise.all([...companions].map((companion) => companion.end(reason)));
      await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
    },
  });

  function startCompanion(name: string, command: string, args: string[]): Worker {
    if (jvm.hasEnded()) throw new RunnerError('stopped', 'The run was stopped.');
    const cleanUp = async (): Promise<void> => void companions.delete(companion);
    const companion = startWorker({ name, command, args, ...place, cleanUp });
    companions.add(companion);
    return companion;
  }

  return { ...jvm, scratch, startCompanion };
}

function jvmOptions(scratch: string): string[] {
  return [
    ...QUICK_START,
    '-Xmx2g',
    '-Xmn400m',
    // Without the optimising compiler the default is 48 MB, which Spark and the Scala compiler overflow.
    '-XX:ReservedCodeCacheSize=256m',
    ...OPENED.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    `-Djdk.net.hosts.file=${path.join(scratch, 'hosts')}`,
    '-Djava.net.preferIPv4Stack=true',
    `-Djava.io.tmpdir=${scratch}`,
    // The same output on every machine, whatever its language.
    '-Dfile.encoding=UTF-8',
    '-Duser.language=en',
    '-Duser.country=US',
    '-Duser.timezone=UTC',
  ];
}

/** A Spark or Hadoop that the reader has set up for other work must not steer this one. */
function environment(scratch: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(SPARK|PYSPARK|HADOOP|YARN)_/.test(name));
  return {
    ...Object.fromEntries(inherited),
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: 'localhost',
    TMPDIR: scratch,
  };
}
