export type Progress =
  | { stage: 'fetching'; files: number }
  | { stage: 'fetching-pyspark'; percent: number }
  | { stage: 'compiling' }
  | { stage: 'starting' };

/** How to follow and stop the slow work before a first run. */
export interface Preparation {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
