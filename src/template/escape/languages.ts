import { plainPath, verbatim } from './escaper.ts';
import type { Grammar } from './grammar.ts';
import { csharp } from './languages/csharp.ts';
import { dockerfile, dockerWords } from './languages/dockerfile.ts';
import { dotenv } from './languages/dotenv.ts';
import { go } from './languages/go.ts';
import { hcl } from './languages/hcl.ts';
import { http } from './languages/http.ts';
import { java } from './languages/java.ts';
import { javascript } from './languages/javascript.ts';
import { json } from './languages/json.ts';
import { kotlin } from './languages/kotlin.ts';
import { html, xml } from './languages/markup.ts';
import { php } from './languages/php.ts';
import { powershell } from './languages/powershell.ts';
import { python } from './languages/python.ts';
import { ruby } from './languages/ruby.ts';
import { rust } from './languages/rust.ts';
import { scala } from './languages/scala.ts';
import { ini, properties } from './languages/settings.ts';
import { shell } from './languages/shell.ts';
import { mysql, sparkSql, sql } from './languages/sql.ts';
import { toml } from './languages/toml.ts';
import { terminalOutput, withoutPrompts } from './languages/transcript.ts';
import { yaml } from './languages/yaml.ts';

const UNKNOWN: Grammar = { regions: [], bare: plainPath };

/** Each language's name, its other names on a fence or at the end of a file's name, and its grammar. */
const LANGUAGES: [string, RegExp, Grammar][] = [
  ['text', /^(|txt|plain|plaintext|none)$/, { regions: [], bare: verbatim }],
  ['bash', /^(sh|shell|shellscript|zsh|ksh)$/, shell],
  ['console', /^((sh|shell|bash)-?session|terminal|pycon)$/, withoutPrompts],
  ['csharp', /^(cs|c#|dotnet)$/, csharp],
  ['dockerfile', /^(docker|containerfile)$/, dockerfile],
  ['dotenv', /^\.?env$/, dotenv],
  ['go', /^golang$/, go],
  ['hcl', /^(tf|tfvars|terraform|tofu|opentofu)$/, hcl],
  ['html', /^htm$/, html],
  ['http', /^rest$/, http],
  ['ini', /^(cfg|cnf|dosini|gitconfig|editorconfig|npmrc)$/, ini],
  ['java', /^jshell$/, java],
  ['javascript', /^(typescript|node|[cm]?[jt]s|[jt]sx)$/, javascript],
  ['json', /^json[c5l]$/, json],
  ['kotlin', /^kts?$/, kotlin],
  ['mysql', /^mariadb$/, mysql],
  ['php', /^php\d$/, php],
  ['powershell', /^(psm?1|ps|pwsh|posh)$/, powershell],
  ['properties', /^java-properties$/, properties],
  ['python', /^(py|python3)$/, python],
  ['ruby', /^(rb|gemfile)$/, ruby],
  ['rust', /^rs$/, rust],
  ['scala', /^sbt$/, scala],
  ['sparksql', /^spark-sql$/, sparkSql],
  ['sql', /^(t-?sql|postgres(ql)?|pgsql|sqlite)$/, sql],
  ['toml', /^pipfile$/, toml],
  ['xml', /^(svg|xhtml|xaml|xslt?|plist|csproj|markup|rss|atom)$/, xml],
  ['yaml', /^yml$/, yaml],
  // These are named only by other grammars.
  ['docker-words', /^docker-words$/, dockerWords],
  ['terminal-output', /^terminal-output$/, terminalOutput],
  ['unknown', /^unknown$/, UNKNOWN],
];

function rowOf(name: string): (typeof LANGUAGES)[number] | undefined {
  const lower = name.toLowerCase();
  return LANGUAGES.find(([language, aliases]) => language === lower || aliases.test(lower));
}

export const knownLanguage = (name: string | undefined): boolean => name !== undefined && rowOf(name) !== undefined;

export function languageNamed(name: string): { language: string; grammar: Grammar } {
  const [language = 'unknown', , grammar = UNKNOWN] = rowOf(name) ?? [];
  return { language, grammar };
}
