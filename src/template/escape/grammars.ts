import { plainWord, verbatim } from './escaper.ts';
import { javascript, json } from './languages/javascript.ts';
import { python } from './languages/python.ts';
import { scala } from './languages/scala.ts';
import { shell } from './languages/shell.ts';
import { sparkSql, sql } from './languages/sql.ts';
import { yaml } from './languages/yaml.ts';
import type { Grammar } from './scanner.ts';

const GRAMMARS: [RegExp, Grammar][] = [
  [/^(|text|txt|plain|plaintext|none)$/i, { regions: [], bare: () => verbatim }],
  [/^scala$/i, scala],
  [/^(bash|sh|shell|zsh)$/i, shell],
  [/^(sql|t-?sql)$/i, sql],
  [/^spark-?sql$/i, sparkSql],
  [/^(python|py)$/i, python],
  [/^(javascript|typescript|[cm]?[jt]s|[jt]sx)$/i, javascript],
  [/^json[c5]?$/i, json],
  [/^ya?ml$/i, yaml],
];

const UNKNOWN: Grammar = { regions: [], bare: () => plainWord };

export function grammarFor(language: string): Grammar {
  return GRAMMARS.find(([names]) => names.test(language))?.[1] ?? UNKNOWN;
}
