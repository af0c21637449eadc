import { constants } from 'node:os';

/**
 * Turns Ctrl-C, `kill` and a closed terminal into an abort, so that a command can end its processes before it exits.
 * The reason is the exit code that shells expect for that signal.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => controller.abort(128 + constants.signals[name]));
  }
  return controller.signal;
}
