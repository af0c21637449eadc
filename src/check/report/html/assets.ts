import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../tutorial/package-root.ts';

/** The package ships this folder as it is. */
const FOLDER = 'src/check/report/html/browser';
/** Each comes after those that it imports. */
const MODULES = ['unpack.js', 'shown.js', 'elements.js', 'filter.js', 'entry-view.js', 'page-view.js', 'main.js'];
/** Such as: import { element } from './elements.js'; */
const IMPORT = /^import [^;]+;\n/gm;

/** A browser hashes the text with its line ends made alike. */
const read = (name: string): string => readFileSync(join(packageRoot(), FOLDER, name), 'utf8').replaceAll('\r\n', '\n');

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The report's style and script, and a Content-Security-Policy that allows nothing else. */
export function readAssets(): { style: string; script: string; policy: string } {
  const style = ['page.css', 'findings.css'].map(read).join('\n');
  // An inline module cannot import, so the modules become one.
  const script = MODULES.map((name) => read(name).replace(IMPORT, '')).join('\n');
  const policy = [
    "default-src 'none'",
    `style-src ${hashOf(style)}`,
    `script-src ${hashOf(script)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
  return { style, script, policy };
}
