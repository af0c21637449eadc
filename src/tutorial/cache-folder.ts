import { homedir } from 'node:os';
import path from 'node:path';

/** The folder that holds every cache of Lockstep. */
export function cacheFolder(): string {
  const { LOCKSTEP_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return path.resolve(LOCKSTEP_CACHE_DIR || path.join(XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'lockstep'));
}
