import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

const GRAMMARS = ['scala', 'bash', 'python'];

// Whatever is not among package.json's `dependencies` is bundled: only the part in use then counts towards an install.
export default defineConfig({
  entry: {
    lockstep: 'scripts/lockstep.ts',
    'check-worker': 'src/check/check-worker.ts',
    index: 'src/check/index.ts',
    plugin: 'src/plugin/plugin.ts',
    'partials-loader': 'src/plugin/partials-loader.ts',
    search: 'src/plugin/search/search-plugin.ts',
  },
  platform: 'node',
  target: 'node20',
  dts: { entry: 'src/check/index.ts' },
  // Only this site's search uses these two, and the package leaves it out.
  deps: { neverBundle: ['pagefind', 'cheerio'], onlyBundle: false },
  // Each thread loads MDX's parser, half of which would be comments and a second copy of acorn.
  alias: { acorn: resolve('node_modules/acorn/dist/acorn.mjs') },
  outputOptions: { comments: { jsdoc: false } },
  plugins: [license({ thirdParty: { output: 'dist/THIRD-PARTY-LICENSES.txt' } })],
  hooks: {
    'build:done': () => void execFileSync(process.execPath, ['--import', 'tsx', 'scripts/write-schemas.ts']),
  },
  logLevel: 'warn',
  checks: { pluginTimings: false },
  // The grammar packages are ten times the size of their WebAssembly, and have install scripts.
  copy: GRAMMARS.flatMap((name) => [
    { from: `node_modules/tree-sitter-${name}/tree-sitter-${name}.wasm`, to: 'dist/grammars' },
    { from: `node_modules/tree-sitter-${name}/LICENSE`, to: 'dist/grammars', rename: `tree-sitter-${name}.LICENSE` },
  ]),
});
