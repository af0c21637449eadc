import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../src/tutorial/package-root.ts';

export interface Measurement {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

export interface Command {
  args: string[];
  /** Runs before it, and is not timed. */
  prepare(): unknown;
}

function runOnce({ args, prepare }: Command): Measurement {
  prepare();
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', join(packageRoot(), 'scripts/bench/usage.cjs'), ...args],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
    },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0 && status !== 1) throw new Error(`node ${args.join(' ')} failed:\n${output[2]}`);
  const usage = JSON.parse(output[3] ?? '') as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

export const median = (values: number[]): number =>
  values.toSorted((one, other) => one - other)[values.length >> 1] ?? 0;

/** Times whole Node processes. They take turns, so that a busy spell on the machine hits them alike. */
export function measure(commands: Command[], runs: number): Measurement[] {
  const rounds = Array.from({ length: runs }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const own = rounds.flatMap((round) => round[index] ?? []);
    return {
      seconds: median(own.map(({ seconds }) => seconds)),
      cpuSeconds: median(own.map(({ cpuSeconds }) => cpuSeconds)),
      megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
    };
  });
}
