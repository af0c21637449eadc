import type { RunEvent, RunFailure } from '../../runner/protocol.ts';
import { getReader, invalidFields, type ReaderState } from '../state/reader.ts';
import { createStore } from '../state/store.ts';
import { requestReset, requestRun } from './endpoint.ts';

export interface CellResult {
  state: 'done' | 'failed';
  output: string;
  message?: string;
  loaded?: Extract<RunEvent, { type: 'loaded' }>;
  /** The values and choices with which the cell ran. */
  settings: string;
}

export interface RunsState {
  results: Record<string, CellResult>;
  /** Set while a run is under way. */
  phase?: 'fetching' | 'starting' | 'running';
  runningCell?: string;
  /** Where the last run was asked for: a cell's id, or `ALL_CELLS`. */
  origin?: string;
  failedCell?: string;
  /** Whether invalid input kept the last run from starting. */
  hadInvalidInput?: boolean;
  error?: { reason: RunFailure | 'unreachable'; message?: string };
}

export const ALL_CELLS = '*';

const IDLE = {
  phase: undefined,
  runningCell: undefined,
  failedCell: undefined,
  hadInvalidInput: undefined,
  error: undefined,
};
const store = createStore<RunsState>({ results: {} });
export const useRuns = store.use;

let session: string | undefined;

export function settingsKey({ values, choices }: ReaderState): string {
  return JSON.stringify([values, choices]);
}

export async function runCells(origin: string, cells: string[], locale: string): Promise<void> {
  const reader = getReader();
  // The runner would fill the gap with an example, and pass where the reader's own code would not.
  if (invalidFields(reader).length > 0) return store.set({ ...IDLE, origin, hadInvalidInput: true });
  if (!session) addEventListener('pagehide', () => void restart(), { once: true });
  const own = (session ??= crypto.randomUUID());
  const { values, choices } = reader;
  store.set({ ...IDLE, origin, phase: 'starting' });
  try {
    for await (const event of requestRun({ session: own, locale, cells, values, choices })) {
      if (session === own) store.set(changeFor(event, settingsKey(reader)));
    }
  } catch {
    if (session === own) store.set({ error: { reason: 'unreachable' } });
  }
  if (session === own) store.set({ phase: undefined, runningCell: undefined });
}

export async function stop(): Promise<void> {
  await endSession();
  store.set({ ...IDLE, error: { reason: 'stopped' } });
}

export async function restart(): Promise<void> {
  await endSession();
  store.set({ ...IDLE, origin: undefined, results: {} });
}

/** The next run gets a new session, so that late events of this one are ignored. */
async function endSession(): Promise<void> {
  const ended = session;
  session = undefined;
  if (ended) await requestReset(ended);
}

function changeFor(event: RunEvent, settings: string): Partial<RunsState> {
  const { results } = store.get();
  const withResult = (cell: string, result: CellResult): Partial<RunsState> => ({
    results: { ...results, [cell]: result },
    runningCell: undefined,
  });
  switch (event.type) {
    case 'fetching':
    case 'starting':
      return { phase: event.type };
    case 'running':
      return { phase: 'running', runningCell: event.cell };
    case 'done':
      return withResult(event.cell, { state: 'done', output: event.output, settings });
    case 'failed': {
      const { cell, output, message } = event;
      return { ...withResult(cell, { state: 'failed', output, message, settings }), failedCell: cell };
    }
    case 'loaded':
      return withResult(event.cell, { state: 'done', output: '', ...results[event.cell], loaded: event, settings });
    case 'error':
      return { error: event };
  }
}
