import type { Preparation } from '../preparation.ts';
import type { Worker } from '../worker.ts';

/** Finds a language's tools, and fetches into the cache what they lack. It throws if the language cannot run here. */
export type LanguageLoader = (preparation: Preparation) => Promise<Language>;

/** A language that runs cells. Time limits, redaction and reading tables back are done for it. */
export interface Language {
  /** One for each piece of code. Two may be equal only if they do the same, and should be if only comments differ. */
  fingerprints(codes: string[], host: Host): Promise<string[]>;
  /** Starts one notebook's variables in this language. */
  open(host: Host): Promise<Interpreter>;
}

export interface Interpreter {
  run(code: string): Promise<CellReply>;
}

/** A failure's `line` counts from 1 within the cell. */
export interface CellReply {
  output: string;
  failure: { message: string; line: number | null } | null;
}

/** What a language may use. */
export interface Host {
  /** Asks the JVM that holds Spark and the notebook's stand-ins. jvm/notebook/Main.scala lists the requests. */
  askJvm<Reply>(op: string, code?: string): Promise<Reply>;
  /** Starts a process in the scratch folder. It is ended with the notebook, a time-out or Spark. */
  startWorker(name: string, command: string, args: string[]): Pick<Worker, 'request'>;
}
