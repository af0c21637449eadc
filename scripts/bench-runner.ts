import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packageRoot } from '../src/tutorial/package-root.ts';
import { median } from './bench/measure.ts';

interface PresetTimes {
  /** From the start of `lockstep run` to the first table that Spark prints, and to its end. */
  firstResultSeconds: number;
  runSeconds: number;
}

/** The times at the top are those of `classic`, which a plain `lockstep run` takes. */
interface RunnerTimes extends PresetTimes {
  quick: PresetTimes;
  warehouse: PresetTimes;
  allSeconds: number;
  /** What `run --all` says that it covered. */
  allSummary: string;
}

const ROUNDS = 3;

/** Times the built CLI with a warm cache: each preset, then one `--all`. */
async function benchRunner(): Promise<RunnerTimes> {
  const classic = await timePreset('classic');
  const quick = await timePreset('quick');
  const warehouse = await timePreset('warehouse');
  const all = await timeRun('--all');
  return { ...classic, quick, warehouse, allSeconds: all.total, allSummary: /Passed.*/.exec(all.output)?.[0] ?? '' };
}

/** The median of three runs, after an untimed one that fills the cache. */
async function timePreset(name: string): Promise<PresetTimes> {
  await timeRun('--preset', name);
  const runs = [];
  for (let round = 0; round < ROUNDS; round++) runs.push(await timeRun('--preset', name));
  return {
    firstResultSeconds: median(runs.map(({ firstTable }) => firstTable)),
    runSeconds: median(runs.map(({ total }) => total)),
  };
}

async function timeRun(...args: string[]): Promise<{ firstTable: number; total: number; output: string }> {
  const start = performance.now();
  const seconds = (): number => Math.round((performance.now() - start) / 100) / 10;
  const child = spawn(process.execPath, ['dist/lockstep.mjs', 'run', ...args], {
    cwd: packageRoot(),
    env: { ...process.env, NO_COLOR: '1' },
  });
  let output = '';
  let firstTable = NaN;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text;
      if (Number.isNaN(firstTable) && /^\+-+\+/m.test(output)) firstTable = seconds();
    });
  }
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`lockstep run failed. Is dist/ up to date (npm run build)?\n${output}`);
  return { firstTable, total: seconds(), output };
}

void benchRunner().then(console.log);
