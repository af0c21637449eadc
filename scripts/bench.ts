import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { selectSite } from '../src/check/site/site.ts';
import { InputError } from '../src/template/input-error.ts';
import { packageRoot } from '../src/tutorial/package-root.ts';
import { writeCorpus } from './bench/corpus.ts';
import { measure } from './bench/measure.ts';

interface Flags {
  canonical?: string;
  translations?: string;
  runs: string;
  cli?: string;
}

const GENERATED = { canonical: 'en', translations: '{locale}' };
/** Pairs of corpora, as pages and blocks a page. The second of each is ten times the first. */
const SCALING: [name: string, small: [number, number], large: [number, number]][] = [
  ['pages', [100, 10], [1000, 10]],
  ['blocks in a page', [1, 1000], [1, 10_000]],
];

/** Times the check and the floor on one site, prints them, and returns the seconds of a cold check. */
async function compare(name: string, dir: string, flags: Flags & { cli: string }, scratch: string): Promise<number> {
  const { canonical, translations } = flags;
  const site = await selectSite({ dir, canonical, translations });
  const files = site.pages
    .flatMap((page) => [page.file, ...page.translations.values()])
    .filter(Boolean)
    .map((file) => join(site.dir, file));
  const list = join(scratch, 'pages.txt');
  writeFileSync(list, files.join('\n'));
  const selection = canonical && translations ? ['--canonical', canonical, '--translations', translations] : [];
  const floorCommand = [join(packageRoot(), 'scripts/bench/floor.mjs'), list];
  const check = [flags.cli, 'check', dir, ...selection];
  const commands = {
    'cold, --no-history': [...check, '--no-history'],
    'cold, with history': check,
    'again, with the cache': check,
  };
  // The last run of a round finds the cache that the one before it left.
  const cache = join(scratch, 'cache');
  process.env.LOCKSTEP_CACHE_DIR = cache;
  const runs = [floorCommand, ...Object.values(commands)].map((args, index, { length }) => ({
    args,
    prepare: () => index < length - 1 && rmSync(cache, { recursive: true, force: true }),
  }));
  const [floor, ...checks] = measure(runs, Number(flags.runs));
  if (!floor) throw new Error('Nothing was measured.');

  const size = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  console.log(`${name}: ${files.length} files, ${size.toFixed(1)} MB`);
  const labels = ['floor', ...Object.keys(commands)];
  [floor, ...checks].forEach(({ seconds, cpuSeconds, megabytes }, index) => {
    const ratio = `${(seconds / floor.seconds).toFixed(1)}×`.padStart(5);
    const usage = `CPU ${cpuSeconds.toFixed(2)} s   ${megabytes.toFixed(0)} MB`;
    console.log(`  ${labels[index]?.padEnd(22)} ${seconds.toFixed(2)} s  ${ratio}   ${usage}`);
  });
  return checks[0]?.seconds ?? 0;
}

async function compareGenerated(flags: Flags & { cli: string }, scratch: string): Promise<void> {
  for (const [name, ...sizes] of SCALING) {
    const seconds: number[] = [];
    for (const [pages, blocks] of sizes) {
      const dir = join(scratch, `${pages}x${blocks}`);
      writeCorpus(dir, pages, blocks);
      seconds.push(
        await compare(`${pages} page(s) of ${blocks} blocks, in 4 locales`, dir, { ...flags, ...GENERATED }, scratch),
      );
    }
    console.log(`Ten times the ${name}: ${((seconds[1] ?? 0) / (seconds[0] ?? 1)).toFixed(1)}× the time\n`);
  }
}

/** Bundles today's source as the package does, without touching dist/. */
async function bundleCli(): Promise<string> {
  const { build } = await import('tsdown');
  const outDir = join(packageRoot(), 'node_modules/.cache/bench');
  await build({ cwd: packageRoot(), outDir, dts: false, hooks: {}, logLevel: 'error' });
  return join(outDir, 'lockstep.mjs');
}

void new Command('npm run bench --')
  .description('Times `lockstep check` beside a floor: reading every page and parsing its blocks with markdown-it.')
  .argument('[dir]', 'a site (default: generated ones, which also show how the time grows)')
  .option('--canonical <path>', 'as for `lockstep check`')
  .option('--translations <pattern>', 'as for `lockstep check`')
  .option('--runs <number>', 'how many runs to take the median of', '5')
  .option('--cli <file>', 'a built lockstep.mjs to time (default: a fresh bundle)')
  .action(async (dir: string | undefined, given: Flags) => {
    const scratch = mkdtempSync(join(tmpdir(), 'lockstep-bench-'));
    try {
      const flags = { ...given, cli: given.cli ?? (await bundleCli()) };
      if (dir) await compare(dir, resolve(process.env.INIT_CWD ?? '.', dir), flags, scratch);
      else await compareGenerated(flags, scratch);
    } catch (error) {
      console.error(error instanceof InputError ? error.message : error);
      process.exitCode = 2;
    } finally {
      rmSync(scratch, { recursive: true });
    }
  })
  .parseAsync();
