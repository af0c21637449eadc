// Once a flag is set, V8 refuses the compiled code that Node brings for its own modules.
import 'node:child_process';
import 'node:crypto';
import 'node:timers/promises';
import 'node:vm';
import 'node:worker_threads';
import { setFlagsFromString } from 'node:v8';

/** A check is over in seconds, too soon for V8's costlier optimisations to pay. */
const FLAGS = [
  // Optimising the parsers' WebAssembly takes longer than the whole check, and hundreds of megabytes.
  '--no-wasm-tier-up',
  '--no-wasm-dynamic-tiering',
  '--max-inlined-bytecode-size-cumulative=200',
  '--max-inlined-bytecode-size-absolute=400',
  // A pattern is compiled once, to machine code.
  '--regexp-tier-up-ticks=0',
  // Much of the code runs some thousand times, and the cheapest compiler soon pays for that.
  '--baseline-batch-compilation-threshold=256',
  // On a large machine, a heap would grow to four times what is live before it is swept.
  '--heap-growing-percent=100',
  // The cores are busy already, and a collector's helpers would only wait for each other.
  '--no-parallel-scavenge',
];

/** When code is worth optimising. Each version of V8 has its own names for that, and complains of any other. */
const FLAGS_BY_VERSION: Record<number, string[] | undefined> = {
  // Node 20, which has memory to spare too.
  11: [
    '--interrupt-budget=1200000',
    '--interrupt-budget-factor-for-feedback-allocation=1',
    '--heap-growing-percent=130',
  ],
  // Node 24.
  13: [
    '--invocation-count-for-maglev=6000',
    '--invocation-count-for-turbofan=100000',
    '--invocation-count-for-feedback-allocation=2',
  ],
};

/** The nursery goes to its full size at once. From V8 13 on that is too large, and it keeps the size that it has. */
const nurseryFlag = (major: number): string => `--semi-space-growth-factor=${major < 13 ? 16 : 1}`;

/**
 * V8 is running by now, so a flag may only be a limit or choice that it reads afresh for each new piece of work. One
 * that existing code or work under way relies on, such as `--no-regexp-tier-up`, can crash the process.
 */
export function tuneForShortRun(): void {
  const major = Number.parseInt(process.versions.v8);
  for (const flag of [...FLAGS, nurseryFlag(major), ...(FLAGS_BY_VERSION[major] ?? [])]) setFlagsFromString(flag);
}
