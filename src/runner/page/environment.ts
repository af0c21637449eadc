import { readFileSync, rmSync } from 'node:fs';
import type { Changes } from './languages/language.ts';
import { RUN_VARIABLE } from './processes.ts';
import type { Scratch } from './scratch.ts';

/** Each process has its own. */
const NOT_PASSED_ON = ['PWD', 'OLDPWD', 'SHLVL', '_', RUN_VARIABLE];

export function firstEnvironment(scratch: Scratch, siteDir: string): NodeJS.ProcessEnv {
  return {
    ...passedOn(Object.entries(process.env)),
    LOCKSTEP_SITE_DIR: siteDir,
    TMPDIR: scratch.temporary,
    NO_COLOR: '1',
    FORCE_COLOR: undefined,
    PYTHONIOENCODING: 'utf-8',
    // Python would take a module that a cell rewrites within a second for the one that it has compiled.
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

/** Reads what `env -0` wrote, and removes it, since it may hold secrets. */
export function takeEnvironment(file: string): NodeJS.ProcessEnv {
  const entries = readFileSync(file, 'utf8').split('\0').filter(Boolean);
  rmSync(file);
  return passedOn(entries.map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)]));
}

function passedOn(variables: [string, string | undefined][]): NodeJS.ProcessEnv {
  return Object.fromEntries(variables.filter(([name]) => !NOT_PASSED_ON.includes(name)));
}

export function changesBetween(before: NodeJS.ProcessEnv, after: NodeJS.ProcessEnv): Changes {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return Object.fromEntries(names.map((name) => [name, after[name] ?? null]));
}
