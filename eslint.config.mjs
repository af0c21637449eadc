import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src/ may import besides itself. */
const LAYERS = {
  template: [],
  markdown: [],
  tutorial: ['template', 'markdown'],
  check: ['tutorial', 'template', 'markdown'],
  runner: ['tutorial', 'template', 'markdown'],
  server: ['runner', 'tutorial', 'template'],
  plugin: ['check', 'tutorial', 'template', 'markdown'],
  components: ['check', 'runner', 'template'],
  theme: ['components', 'template'],
  cli: ['server', 'check', 'runner', 'tutorial', 'template', 'markdown'],
};

/** The checker's stages, in order. Each may import only those before it, and `commands` drives them all. */
const STAGES = [
  ...['site', 'read', 'records', 'languages', 'pair', 'compare', 'rules'],
  ...['history', 'cause', 'filter', 'fix', 'report', 'cache', 'commands'],
];

const importDirection = Object.entries(LAYERS).flatMap(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (['template', 'components', 'theme'].includes(layer)) {
    patterns.push({ regex: '^node:', message: `src/${layer} runs in the browser.` });
  }
  const restrict = (folder, more = []) => ({
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  });
  if (layer !== 'check') return restrict(layer);
  const stages = STAGES.slice(0, -1).map((stage, index) => {
    const later = {
      regex: `^(\\.\\./)+(${STAGES.slice(index + 1).join('/|')}/|(check[\\w-]*|threads)\\.ts)`,
      message: `The stage ${stage} may import only the stages before it.`,
    };
    const processes = { regex: 'child_process', message: 'Only the stage history runs a program.' };
    return restrict(`check/${stage}`, stage === 'history' ? [later] : [later, processes]);
  });
  return [restrict(layer), ...stages];
});

export default defineConfig(
  { ignores: ['build', 'dist', '.docusaurus', 'test/**/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/**'], ignores: ['src/cli/**'], rules: { 'no-console': 'error' } },
  { files: ['src/{components,theme}/**'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['src/template/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process'] } },
  {
    files: ['src/{template,components,theme}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'SpreadElement > :matches(Literal, NewExpression, CallExpression[callee.object.name!="Object"][callee.property.name=/^(matchAll|querySelectorAll|keys|values|entries)$/])',
          message: "Use Array.from: on a site that builds with Babel, Docusaurus' preset spreads only arrays.",
        },
      ],
    },
  },
  importDirection,
);
