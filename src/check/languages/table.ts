import {
  commentsInAttributes,
  scriptPunctuation,
  selfClosingHtmlTags,
  selfClosingTags,
  spacesInBraces,
} from './freedoms/markup.ts';
import {
  callParentheses,
  dotsAndIndents,
  lastSemicolon,
  trailingCommasInSketches,
  semicolons,
  spareParentheses,
  trailingCommas,
  trailingCommasButInTuples,
  trailingCommasInLists,
  trailingCommasOnOneLine,
  wrappedValues,
} from './freedoms/punctuation.ts';
import { eitherQuote, eitherQuoteIfLiteral, quotedKeys } from './freedoms/quotes.ts';
import { htmlRegions, phpRegions, xmlRegions } from './regions/markup.ts';
import { prismRegions } from './regions/prism.ts';
import { pythonTranscript, shellTranscript } from './regions/transcript.ts';
import { templatedYamlRegions, yamlRegions } from './regions/yaml.ts';
import {
  afterSigil,
  afterSigilOrDashes,
  aroundHyphen,
  aroundSlash,
  betweenArguments,
  inRecipe,
  inStyleSheet,
} from './spacing.ts';
import { componentParser, babelParser, jsonParser, treeSitterParser, yamlParser } from './syntax/parsers.ts';
import type { Traits } from './traits.ts';

export const PLAIN = 'text';

const each = (languages: string[], traits: Traits): Record<string, Traits> =>
  Object.fromEntries(languages.map((language) => [language, traits]));

/** JSX turns up in blocks that are marked as plain JavaScript or TypeScript. */
const withTags =
  (grammar: string): Traits['regions'] =>
  (original) =>
    original.includes('</') || original.includes('/>') ? (code) => prismRegions(code, grammar) : undefined;

const SHELL: Traits = { family: 'shell', layout: 'words', regions: shellTranscript, freedoms: [eitherQuoteIfLiteral] };
const SCRIPT: Traits = {
  family: 'script',
  layout: 'script',
  namesNeverAdjoin: true,
  freedoms: [
    dotsAndIndents,
    semicolons,
    trailingCommas,
    spareParentheses,
    eitherQuote,
    quotedKeys,
    spacesInBraces,
    selfClosingTags,
  ],
};
const C: Traits = {
  layout: 'preprocessed',
  codeAtLineStart: ['#'],
  codeAfterCode: ['#'],
  freedoms: [trailingCommasInLists],
};
const STATEMENTS: Traits = {
  layout: 'statements',
  plainComments: '//',
  nestedComments: true,
  freedoms: [semicolons, trailingCommas],
};
const SETTINGS: Traits = { layout: 'lines', spaceMatters: aroundHyphen };
const JSON_LIKE: Traits = { family: 'json', plainComments: '//' };
const HTML: Traits = {
  namesAreGiven: true,
  regions: () => htmlRegions,
  freedoms: [commentsInAttributes, scriptPunctuation, eitherQuote, selfClosingHtmlTags],
};
const TEMPLATES = [
  ...['vue-html', 'angular-html', 'nunjucks', 'njk', 'jinja', 'jinja2', 'django', 'liquid'],
  ...['twig', 'handlebars', 'ejs', 'erb', 'go-html-template'],
];

const SQL_KEYWORDS = [
  ...['select', 'from', 'where', 'and', 'or', 'not', 'null', 'as', 'on', 'in', 'is', 'like', 'join', 'left', 'inner'],
  ...['group', 'order', 'by', 'having', 'limit', 'asc', 'desc', 'distinct', 'count', 'sum', 'min', 'max', 'avg'],
  ...['insert', 'into', 'values', 'update', 'set', 'delete', 'create', 'alter', 'drop', 'table', 'database', 'index'],
  ...['primary', 'key', 'default', 'unique', 'if', 'exists', 'use', 'show', 'grant', 'true', 'false'],
  ...['int', 'integer', 'bigint', 'char', 'varchar', 'text', 'date', 'datetime', 'timestamp', 'decimal', 'boolean'],
];

/** What may be assumed of a program in a language that neither Prism nor this table knows. */
export const UNKNOWN_LANGUAGE: Traits = {
  spaceMatters: afterSigilOrDashes,
  freedoms: [trailingCommasInLists],
};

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
    prompt: /^(?:>>>|➜|λ) +/m,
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
    namesNeverAdjoin: true,
    regions: pythonTranscript,
    plainComments: '#',
    docstrings: true,
    freedoms: [wrappedValues, semicolons, trailingCommasButInTuples, eitherQuote],
    codeAfterCode: ['//'],
    parser: treeSitterParser('Python', 'python'),
  },
  ruby: {
    extension: 'rb',
    hasSymbols: true,
    prompt: /^(?:irb\S*>|>>) /m,
    freedoms: [semicolons, trailingCommas, callParentheses, eitherQuoteIfLiteral],
    layout: 'statements',
    spaceMatters: afterSigil,
    plainComments: '#',
  },
  elixir: {
    aliases: ['ex', 'exs'],
    hasSymbols: true,
    prompt: /^(?:iex|\.\.\.)(?:\(\S*\)\d*)? ?> ?/m,
    freedoms: [trailingCommasInLists, callParentheses],
    layout: 'statements',
    spaceMatters: afterSigil,
    plainComments: '#',
  },
  php: {
    namesNeverAdjoin: true,
    joiner: '.',
    freedoms: [trailingCommas, eitherQuoteIfLiteral],
    spaceMatters: afterSigil,
    regions: phpRegions,
    plainComments: '//',
  },
  perl: {
    joiner: '.',
    freedoms: [trailingCommas, eitherQuoteIfLiteral],
    spaceMatters: afterSigil,
    codeAfterCode: ['//'],
  },
  lua: { joiner: '..', freedoms: [semicolons, trailingCommasInLists, eitherQuote], codeAfterCode: ['//'] },
  jq: { codeAfterCode: ['//'] },
  r: { layout: 'statements', freedoms: [semicolons, eitherQuote], codeAfterCode: ['%%'] },
  ...each(['groovy', 'gradle'], { layout: 'statements', freedoms: [semicolons, trailingCommas, eitherQuoteIfLiteral] }),
  julia: { layout: 'statements', prompt: /^julia> /m },
  sql: {
    aliases: ['sparksql'],
    prompt: /^(?:\w+>|\w+[=-][#>]| +->) /m,
    freedoms: [lastSemicolon],
    anyCase: SQL_KEYWORDS,
  },

  scala: { ...STATEMENTS, prompt: /^(?:scala>| +\|) /m, parser: treeSitterParser('Scala', 'scala') },
  kotlin: { ...STATEMENTS, extension: 'kt' },
  swift: STATEMENTS,
  go: {
    ...STATEMENTS,
    aliases: ['golang'],
    keepsBraceOnLine: true,
    nestedComments: false,
    freedoms: [semicolons, trailingCommasOnOneLine],
  },
  java: { plainComments: '//', freedoms: [trailingCommasInLists] },
  dart: { plainComments: '//', nestedComments: true, freedoms: [trailingCommas, eitherQuote] },
  rust: {
    aliases: ['rs'],
    extension: 'rs',
    nestedComments: true,
    freedoms: [trailingCommasButInTuples],
    plainComments: '//',
    codeAtLineStart: ['#'],
    codeAfterCode: ['#'],
  },
  c: { ...C, continuation: '\\', plainComments: '//' },
  cpp: { ...C, aliases: ['c++', 'cxx', 'cc', 'hpp'], joiner: '<<', continuation: '\\', plainComments: '//' },
  csharp: {
    layout: 'preprocessed',
    aliases: ['c#'],
    extension: 'cs',
    freedoms: [trailingCommasInLists],
    plainComments: '//',
    codeAtLineStart: ['#'],
  },
  objectivec: C,
  glsl: { layout: 'preprocessed' },
  haskell: { layout: 'indented', codeAfterCode: ['#'] },
  ...each(['coffeescript', 'elm', 'fsharp', 'nim', 'gdscript', 'pug', 'haml', 'sass', 'stylus'], {
    layout: 'indented',
  }),
  ...each(['lisp', 'clojure', 'scheme', 'racket'], { spaceMatters: aroundHyphen }),

  json: {
    ...JSON_LIKE,
    freedoms: [trailingCommasInSketches],
    parser: jsonParser(false),
    lenientParser: jsonParser(true),
  },
  json5: {
    ...JSON_LIKE,
    aliases: ['jsonc', 'jsonl', 'ndjson'],
    freedoms: [trailingCommasInLists],
    parser: jsonParser(true),
  },
  yaml: {
    layout: 'indented',
    spaceMatters: aroundHyphen,
    foldsValues: true,
    freedoms: [trailingCommasInLists, eitherQuoteIfLiteral],
    regions: (_original, _language, isFirstRuleset) => (isFirstRuleset ? yamlRegions : templatedYamlRegions),
    plainComments: '#',
    parser: yamlParser,
  },
  toml: { ...SETTINGS, freedoms: [trailingCommasInLists, eitherQuoteIfLiteral], plainComments: '#' },
  ini: { ...SETTINGS, aliases: ['cfg'], family: 'settings', trailingComment: ';' },
  properties: { ...SETTINGS, aliases: ['env', 'dotenv'], family: 'settings' },
  editorconfig: { layout: 'lines' },
  ...each(['ignore', 'http'], { layout: 'lines', spaceMatters: aroundSlash }),
  hcl: {
    aliases: ['tf', 'terraform'],
    freedoms: [trailingCommas],
    layout: 'statements',
    spaceMatters: aroundHyphen,
    plainComments: '#',
  },
  nginx: { spaceMatters: betweenArguments, plainComments: '#' },
  apacheconf: { aliases: ['apache'], spaceMatters: betweenArguments },
  graphql: { aliases: ['gql'], namesAreGiven: true },
  protobuf: { aliases: ['proto'] },

  markup: { ...HTML, aliases: ['htm', 'xhtml'], family: 'markup', extension: 'html', codeAfterCode: ['//', '#'] },
  vue: { ...HTML, family: 'markup', parser: componentParser },
  svelte: { ...HTML, parser: componentParser },
  astro: { ...HTML, parser: componentParser },
  ...each(TEMPLATES, { ...HTML, isTemplate: true }),
  xml: {
    aliases: ['csproj', 'plist', 'xaml'],
    family: 'markup',
    spaceMatters: aroundHyphen,
    regions: () => xmlRegions,
    freedoms: [eitherQuote, selfClosingTags],
  },
  ...each(['css', 'scss', 'less'], {
    namesAreGiven: true,
    spaceMatters: inStyleSheet,
    freedoms: [lastSemicolon, eitherQuote],
  }),
};
