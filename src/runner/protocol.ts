import type { Choices, Values } from '../template/declaration.ts';

/** A server that can run cells adds `<meta name=… content="<endpoint path>">` to each page; a static host has none. */
export const RUNNER_META_NAME = 'lockstep-runner';

/** Body of `POST <endpoint>/run`. The reply is a stream of `RunEvent`, one JSON object per line. */
export interface RunRequest {
  /** Made up by each tab; tabs share no variables. */
  session: string;
  locale: string;
  /** Cell ids. Earlier cells that the session has not yet run with these values and choices run first. */
  cells: string[];
  choices: Choices;
  /** Placeholders that are left out get their example values. */
  values: Values;
}

/** Body of `POST <endpoint>/reset`, which stops the session's run, if any, and forgets its variables. */
export interface ResetRequest {
  session: string;
}

export type RunFailure =
  'java-missing' | 'maven-missing' | 'python-missing' | 'busy' | 'timeout' | 'stopped' | 'invalid' | 'crashed';

export type RunEvent =
  /** The first run fetches Spark, and the first in Python fetches PySpark. */
  | { type: 'fetching' }
  | { type: 'starting' }
  | { type: 'running'; cell: string }
  | { type: 'done'; cell: string; output: string }
  | { type: 'failed'; cell: string; output: string; message: string }
  /** The table that `cell` loaded, read back and drawn as text. Without a `format` it is in the stand-in database. */
  | { type: 'loaded'; cell: string; table: string; rows: number; output: string; format?: 'delta' }
  /** The run ended early. A refused request has a 4xx status and this one event as its body. */
  | { type: 'error'; reason: RunFailure; message: string };
