// What the action and GitHub's runner tell each other. It runs before anything is installed.
import { appendFileSync } from 'node:fs';

/**
 * @param {string} variable
 * @returns {string}
 */
export const fromRunner = (variable) => process.env[variable] || fail(`${variable} is not set. Run this as an action.`);

/**
 * @param {string} name As in action.yml.
 * @returns {string}
 */
export const input = (name) => process.env[`INPUT_${name.toUpperCase().replaceAll('-', '_')}`]?.trim() ?? '';

/**
 * @param {string} name
 * @returns {boolean}
 */
export function isOn(name) {
  const value = input(name).toLowerCase();
  if (!['true', 'false', ''].includes(value)) fail(`The input "${name}" is true or false, not "${input(name)}".`);
  return value === 'true';
}

/** @param {Record<string, string | number | boolean>} outputs */
export function setOutputs(outputs) {
  const lines = Object.entries(outputs).map(([name, value]) => `${name}=${value}\n`);
  appendFileSync(fromRunner('GITHUB_OUTPUT'), lines.join(''));
}

/**
 * @param {'error' | 'warning'} level
 * @param {string} message
 */
export function annotate(level, message) {
  console.log(`::${level} title=Lockstep::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);
}

/**
 * Ends a step that cannot do its job.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  annotate('error', message);
  process.exit(2);
}
