import { htmlRegions, phpRegions, xmlRegions } from './regions/markup.ts';
import { prismRegions } from './regions/prism.ts';
import { pythonTranscript, shellTranscript } from './regions/transcript.ts';
import { yamlRegions } from './regions/yaml.ts';
import { afterSigil, aroundHyphen, aroundSlash, betweenArguments, inRecipe, inStyleSheet } from './spacing.ts';
import { babelParser, jsonParser, treeSitterParser, yamlParser } from './syntax/parsers.ts';
import type { Traits } from './traits.ts';

export const PLAIN = 'text';

const each = (languages: string[], traits: Traits): Record<string, Traits> =>
  Object.fromEntries(languages.map((language) => [language, traits]));

/** JSX turns up in blocks that are marked as plain JavaScript or TypeScript. */
const withTags =
  (grammar: string): Traits['regions'] =>
  (original) =>
    original.includes('</') || original.includes('/>') ? (code) => prismRegions(code, grammar) : undefined;

const SHELL: Traits = { family: 'shell', layout: 'words', regions: shellTranscript };
const SCRIPT: Traits = { family: 'script', layout: 'script' };
const C: Traits = { layout: 'preprocessed', codeAtLineStart: ['#'], codeAfterCode: ['#'] };
const STATEMENTS: Traits = { layout: 'statements', plainComments: '//' };
const SETTINGS: Traits = { layout: 'lines', spaceMatters: aroundHyphen };
const JSON_LIKE: Traits = { family: 'json', plainComments: '//', parser: jsonParser };
const HTML: Traits = { regions: () => htmlRegions };
const TEMPLATES = [
  ...['vue-html', 'angular-html', 'svelte', 'astro', 'nunjucks', 'njk', 'jinja', 'jinja2', 'django', 'liquid'],
  ...['twig', 'handlebars', 'ejs', 'erb', 'go-html-template'],
];

/** Each language's quirks, by Prism's name for it. A language that has none needs no entry. */
export const LANGUAGES: Record<string, Traits> = {
  [PLAIN]: {
    aliases: [
      ...['', 'txt', 'plain', 'plaintext', 'none', 'nocode', 'nohighlight', 'no-highlight', 'ignorelang'],
      ...['output', 'raw', 'log', 'ascii', 'tree'],
    ],
    extension: 'txt',
    content: 'unmarked',
    spaceMatters: aroundSlash,
  },
  ...each(['diff', 'csv'], { content: 'unmarked' }),
  ...each(['mermaid', 'dot', 'plant-uml', 'puml', 'd2'], { content: 'diagram' }),
  ...each(['markdoc', 'mdoc', 'mdc', 'rest', 'rst', 'asciidoc'], { content: 'prose' }),
  markdown: { aliases: ['mdx'], extension: 'md', content: 'prose' },

  bash: {
    ...SHELL,
    aliases: ['zsh', 'fish', 'ksh', 'shellscript', 'shell-script'],
    extension: 'sh',
    continuation: '\\',
    plainComments: '#',
    parser: treeSitterParser('shell', 'bash'),
  },
  console: {
    aliases: ['terminal', 'shell-session', 'sh-session', 'shellsession', 'bash-session', 'session', 'cli'],
    family: 'shell',
    extension: 'txt',
    content: 'unmarked',
  },
  powershell: {
    ...SHELL,
    aliases: ['ps', 'ps1', 'pwsh', 'posh'],
    extension: 'ps1',
    continuation: '`',
    plainComments: '#',
  },
  batch: { ...SHELL, aliases: ['bat', 'cmd', 'dos'], continuation: '^', codeAfterCode: ['%%'] },
  docker: { layout: 'words', continuation: '\\' },
  makefile: { aliases: ['make'], layout: 'indented', indentsWithTab: true, continuation: '\\', spaceMatters: inRecipe },

  javascript: {
    ...SCRIPT,
    aliases: ['mjs', 'cjs', 'node'],
    extension: 'js',
    regions: withTags('jsx'),
    plainComments: '//',
    parser: babelParser('JavaScript', ['jsx']),
  },
  typescript: {
    ...SCRIPT,
    aliases: ['mts', 'cts'],
    extension: 'ts',
    regions: withTags('tsx'),
    plainComments: '//',
    parser: babelParser('TypeScript', ['typescript']),
  },
  jsx: { ...SCRIPT, parser: babelParser('JSX', ['jsx']) },
  tsx: { ...SCRIPT, parser: babelParser('TSX', ['typescript', 'jsx']) },

  python: {
    aliases: ['python3', 'py3', 'pycon'],
    extension: 'py',
    layout: 'indented',
    continuation: '\\',
    ellipsisIsCode: true,
    regions: pythonTranscript,
    plainComments: '#',
    docstrings: true,
    codeAfterCode: ['//'],
    parser: treeSitterParser('Python', 'python'),
  },
  ruby: { extension: 'rb', layout: 'statements', spaceMatters: afterSigil, plainComments: '#' },
  elixir: { aliases: ['ex', 'exs'], layout: 'statements', spaceMatters: afterSigil, plainComments: '#' },
  php: { spaceMatters: afterSigil, regions: phpRegions, plainComments: '//' },
  perl: { spaceMatters: afterSigil, codeAfterCode: ['//'] },
  lua: { codeAfterCode: ['//'] },
  jq: { codeAfterCode: ['//'] },
  r: { layout: 'statements', codeAfterCode: ['%%'] },
  ...each(['groovy', 'gradle', 'julia'], { layout: 'statements' }),

  scala: { ...STATEMENTS, parser: treeSitterParser('Scala', 'scala') },
  kotlin: { ...STATEMENTS, extension: 'kt' },
  swift: STATEMENTS,
  go: { ...STATEMENTS, aliases: ['golang'], keepsBraceOnLine: true },
  java: { plainComments: '//' },
  dart: { plainComments: '//' },
  rust: { aliases: ['rs'], extension: 'rs', plainComments: '//', codeAtLineStart: ['#'], codeAfterCode: ['#'] },
  c: { ...C, continuation: '\\', plainComments: '//' },
  cpp: { ...C, aliases: ['c++', 'cxx', 'cc', 'hpp'], continuation: '\\', plainComments: '//' },
  csharp: { layout: 'preprocessed', aliases: ['c#'], extension: 'cs', plainComments: '//', codeAtLineStart: ['#'] },
  objectivec: C,
  glsl: { layout: 'preprocessed' },
  haskell: { layout: 'indented', codeAfterCode: ['#'] },
  ...each(['coffeescript', 'elm', 'fsharp', 'nim', 'gdscript', 'pug', 'haml', 'sass', 'stylus'], {
    layout: 'indented',
  }),
  ...each(['lisp', 'clojure', 'scheme', 'racket'], { spaceMatters: aroundHyphen }),

  json: JSON_LIKE,
  json5: { ...JSON_LIKE, aliases: ['jsonc', 'jsonl', 'ndjson'] },
  yaml: {
    layout: 'indented',
    spaceMatters: aroundHyphen,
    foldsValues: true,
    regions: () => yamlRegions,
    plainComments: '#',
    parser: yamlParser,
  },
  toml: { ...SETTINGS, plainComments: '#' },
  ini: { ...SETTINGS, aliases: ['cfg'], family: 'settings', trailingComment: ';' },
  properties: { ...SETTINGS, aliases: ['env', 'dotenv'], family: 'settings' },
  editorconfig: { layout: 'lines' },
  ...each(['ignore', 'http'], { layout: 'lines', spaceMatters: aroundSlash }),
  hcl: { aliases: ['tf', 'terraform'], layout: 'statements', spaceMatters: aroundHyphen, plainComments: '#' },
  nginx: { spaceMatters: betweenArguments, plainComments: '#' },
  apacheconf: { aliases: ['apache'], spaceMatters: betweenArguments },
  protobuf: { aliases: ['proto'] },

  markup: { ...HTML, aliases: ['htm', 'xhtml'], family: 'markup', extension: 'html', codeAfterCode: ['//', '#'] },
  vue: { ...HTML, family: 'markup' },
  ...each(TEMPLATES, HTML),
  xml: {
    aliases: ['csproj', 'plist', 'xaml'],
    family: 'markup',
    spaceMatters: aroundHyphen,
    regions: () => xmlRegions,
  },
  ...each(['css', 'scss', 'less'], { spaceMatters: inStyleSheet }),
};
