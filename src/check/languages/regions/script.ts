import type { Region } from '../token.ts';
import { allMatches } from '../../../markdown/matches.ts';

// Most blocks on most sites are JavaScript, and this finds their comments, strings and text ten times as fast as Prism.

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*/.source;
const QUOTED = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/.source;
const TEMPLATE = /`(?:\\[^]|\$\{(?:[^{}]|\{(?:[^{}]|\{[^}]*\})*\})+\}|(?!\$\{)[^\\`])*`/.source;
/** `/a+/g`, where no value stands before it. */
const PATTERN =
  /\/(?<=(?:^|[^$\w\xA0-\uFFFF."'\])\s<]|\b(?:return|yield))\s*\/)(?:\[(?:[^\]\\\n]|\\.)*\]|\\.|[^/\\[\n])+\/[dgimyusv]{0,7}(?=\s*(?:$|[\n,.;:})\]]|\/\/))/
    .source;
const IN_CODE = `${COMMENT}|${QUOTED}|${TEMPLATE}|${PATTERN}`;

const SPACE = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)/.source;
const BRACES = [1, 2, 3].reduce((inner) => `\\{(?:[^{}]|${inner})*\\}`, '\\{[^{}]*\\}');
const VALUE = `"(?:\\\\[^]|[^\\\\"])*"|'(?:\\\\[^]|[^\\\\'])*'|[^\\s{'"/>=]+`;
const TAG = `</?(?:([\\w.:-]+)(?:${SPACE}+(?:[\\w.:$-]+(?:=(?:${VALUE}|${BRACES}))?|${BRACES}))*${SPACE}*/?)?>`;

const WITHOUT_TAGS = new RegExp(IN_CODE, 'g');
const WITH_TAGS = new RegExp(`${IN_CODE}|${TAG}|[{}]`, 'g');
const IN_TEXT = new RegExp(`${TAG}|\\{`, 'g');
const IN_TAG = new RegExp(`${COMMENT}|=(${VALUE})|(${BRACES})`, 'g');
/** `{ "key":`, whose quotes are a matter of style. */
const BEFORE_KEY = /(?:^|[\n,{])[ \t]*$/;

function isQuotedKey(code: string, start: number, end: number): boolean {
  let next = end;
  while (code[next] === ' ') next++;
  return code[next] === ':' && code[start] !== '`' && BEFORE_KEY.test(code.slice(Math.max(0, start - 200), start));
}

function addFromTag(regions: Region[], tag: string, base: number): void {
  for (const { index, 0: text, 1: value, 2: expression } of allMatches(tag, IN_TAG)) {
    const [start, end] = [base + index, base + index + text.length];
    if (!expression) regions.push(value ? { kind: 'string', start: start + 1, end } : { kind: 'comment', start, end });
    else if (/["'`/]/.test(expression)) addRegions(regions, expression, start, true);
  }
}

function addRegions(regions: Region[], code: string, base: number, hasTags: boolean): void {
  const open: { name: string; braces: number }[] = [];
  for (let at = 0; at < code.length;) {
    const element = open.at(-1);
    const isText = element?.braces === 0;
    const pattern = isText ? IN_TEXT : hasTags ? WITH_TAGS : WITHOUT_TAGS;
    pattern.lastIndex = at;
    const match = pattern.exec(code);
    const start = match?.index ?? code.length;
    if (isText && start > at) regions.push({ kind: 'text', start: base + at, end: base + start });
    if (!match) return;
    const { 0: text, 1: name = '' } = match;
    at = start + text.length;
    const range = { start: base + start, end: base + at };
    if (text[0] === '<') {
      const isType =
        !isText && /\w/.test(code.charAt(start - 1)) && text[1] !== '/' && !code.includes(`</${name}>`, at);
      if (text.length > name.length + 3) addFromTag(regions, text, base + start);
      if (text[1] === '/') open.length -= Number(element?.name === name);
      else if (!text.endsWith('/>') && !isType) open.push({ name, braces: 0 });
    } else if (text === '{' || text === '}') {
      if (element) element.braces += text === '{' ? 1 : -1;
    } else if (text[0] === '#' || (text[1] === '/' && text[0] === '/') || text.startsWith('/*'))
      regions.push({ kind: 'comment', ...range });
    else if (text[0] !== '/' && !isQuotedKey(code, start, at)) regions.push({ kind: 'string', ...range });
  }
}

/** The comments, strings and text of JavaScript or TypeScript. */
export function scriptRegions(code: string, hasTags: boolean): Region[] {
  const regions: Region[] = [];
  addRegions(regions, code, 0, hasTags);
  return regions;
}
