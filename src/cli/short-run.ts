// Once a flag is set, V8 refuses the compiled code that Node brings for its own modules.
import 'node:child_process';
import 'node:crypto';
import 'node:timers/promises';
import 'node:vm';
import 'node:worker_threads';
import { setFlagsFromString } from 'node:v8';

const IS_NODE_20 = process.versions.v8.startsWith('11.');

/**
 * A check is over in seconds, too soon for V8's costlier optimisations to pay. Optimising the parsers' WebAssembly
 * alone takes longer than the whole check, and exit waits for it.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--liftoff-only');
  // That flag implies these only at start-up. Without them, Node 24 takes hundreds of megabytes more.
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--max-inlined-bytecode-size=120');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  setFlagsFromString('--max-inlined-bytecode-size-absolute=400');
  // Much of the code runs some thousand times, and the cheapest compiler pays for that from the first call.
  setFlagsFromString('--always-sparkplug');
  setFlagsFromString('--no-lazy-feedback-allocation');
  // Each function and pattern is compiled once.
  setFlagsFromString('--no-flush-bytecode');
  setFlagsFromString('--no-regexp-tier-up');
  // On a large machine, a heap would grow to four times what is live before it is swept. Node 20 has room to spare.
  setFlagsFromString(`--heap-growing-percent=${IS_NODE_20 ? 130 : 100}`);
  // The cores are busy already, and a collector's helpers would only wait for each other.
  setFlagsFromString('--no-parallel-scavenge');
  // Later versions have no such flag.
  if (IS_NODE_20) setFlagsFromString('--interrupt-budget=1200000');
}
