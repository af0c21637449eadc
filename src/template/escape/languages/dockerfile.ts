import { fileLanguages } from '../documents.ts';
import { backslashed, only, verbatim, type Escaper } from '../escaper.ts';
import type { Grammar, Region } from '../grammar.ts';
import { BACKSLASH_ESCAPE, lineComment } from '../regions.ts';
import { inSingleQuotes, PARAMETER, QUOTED_DOCUMENT, SAFE_WORD, shell, VARIABLE } from './shell.ts';

const inDoubleQuotes = backslashed(/["\\$]/);
const asWord: Escaper = (value, around) => (SAFE_WORD.test(value) ? value : `"${inDoubleQuotes(value, around)}"`);

/** The arguments of `ENV` and its kin, which Docker itself reads much as a shell would. */
export const dockerWords: Grammar = {
  skip: BACKSLASH_ESCAPE,
  swallows: VARIABLE,
  joinsStrings: true,
  regions: [
    lineComment(/(?<=\n *)#/y),
    PARAMETER,
    { open: /'/y, close: /'/y, escape: inSingleQuotes },
    {
      open: /"/y,
      close: /"/y,
      skip: BACKSLASH_ESCAPE,
      inside: [PARAMETER],
      swallows: VARIABLE,
      escape: inDoubleQuotes,
    },
  ],
  bare: asWord,
};

/** The rest of an instruction, with its continuation lines and the comments among them. */
function instruction(start: RegExp, escape: Escaper, language?: string): Region {
  return {
    open: new RegExp(String.raw`(?<=^|(?<!\\ *)\n) *(?:ONBUILD +)?(?:${start.source})`, 'iy'),
    close: /(?=\n)/y,
    kind: 'other',
    isTopLevel: true,
    skip: /\\ *\n( *(#[^\n\ue000]*)?\n)*/y,
    swallows: language ? undefined : VARIABLE,
    languages: () => [language],
    escape,
  };
}

/** With no command, a here-document is the script itself, and reaches the shell as it is written. */
const script: Region = {
  ...QUOTED_DOCUMENT,
  open: /(?<=\bRUN +(?:--\S+ +)*)<<(-?)["']?(\w+)["']?(?= *\n)/y,
  languages: (_, text) => [...fileLanguages('', text), 'sh'],
};

/** Another escape character, or another shell, changes every rule. */
const IS_FOR_WINDOWS = /^(# *escape *= *`|SHELL .*(powershell|pwsh|cmd))/im;

export const dockerfile: Grammar = {
  ...shell,
  instead: (code) => (IS_FOR_WINDOWS.test(code) ? 'unknown' : undefined),
  regions: [
    instruction(/(RUN|CMD|ENTRYPOINT|SHELL|HEALTHCHECK (.|\\\n)*?CMD) +(?=\[\s*")/, verbatim, 'json'),
    instruction(/(ENV|ARG|LABEL|WORKDIR) /, verbatim, 'docker-words'),
    instruction(/(FROM|COPY|ADD|EXPOSE|USER|VOLUME|STOPSIGNAL) (?!.*<<)/, only(/^[\p{L}\p{N}_./:@+-]+$/u)),
    script,
    ...shell.regions,
  ],
};
