import { prepareLanguages } from '../runner/languages/table.ts';
import type { Progress } from '../runner/preparation.ts';
import type { RunEvent } from '../runner/protocol.ts';
import { startSpark, type Spark } from '../runner/spark.ts';
import type { Cell } from '../template/outline.ts';

export interface SharedSpark {
  /** Fetches what these cells need. Starts Spark on first use, and again if it has ended. */
  get(cells: Cell[], emit: (event: RunEvent) => void): Promise<Spark>;
  /** Ends Spark until it is next needed. */
  release(): Promise<void>;
  /** Ends Spark for good, even while it is being fetched. */
  close(): Promise<void>;
}

/** Callers take turns, so `get` never overlaps itself. */
export function sharedSpark(start = startSpark): SharedSpark {
  const closing = new AbortController();
  let spark: Spark | undefined;

  const release = async (): Promise<void> => spark?.close();
  return {
    async get(cells, emit) {
      const preparation = { signal: closing.signal, onProgress: progressAsEvents(emit) };
      await prepareLanguages(cells, preparation);
      if (!spark || spark.hasEnded()) {
        await release();
        spark = await start(preparation);
      }
      preparation.onProgress({ stage: 'starting' });
      return spark;
    },
    release,
    close() {
      closing.abort();
      return release();
    },
  };
}

/** The page hears only of a change between fetching and starting. */
function progressAsEvents(emit: (event: RunEvent) => void): (progress: Progress) => void {
  let last: 'fetching' | 'starting' = 'starting';
  return ({ stage }) => {
    const type = stage.startsWith('fetching') ? 'fetching' : 'starting';
    if (type !== last) emit({ type });
    last = type;
  };
}
