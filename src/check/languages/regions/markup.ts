import { genericRegions } from './generic.ts';
import { prismRegions } from './prism.ts';
import { blankOut, cutOut, matchRegions, textOf, withoutOverlaps, type Region } from '../token.ts';
import type { RegionFinder } from '../traits.ts';
import { allMatches } from '../../../markdown/matches.ts';

/** `<%# … %>`, `{# … #}`, `{* … *}`, `@* … *@`, `{{-- … --}}`, `{{! … }}` and braces round a script's comment. */
const TEMPLATE_COMMENT = /^<%(?:#|--)|^@\*|^\{(?:#\s|\*|\{?-? ?\/\*|\{!|\{--)/;
const TEMPLATE_EXPRESSION =
  /<%[^]{0,2000}?%>|\{#\s[^]{0,2000}?#\}|\{\*[^]{0,2000}?\*\}|@\*[^]{0,2000}?\*@|\{\{[^]{0,2000}?\}\}|\{[^{}]{0,2000}\}/g;
/** `title={{ text: 'a b' }}` in Astro and Svelte, which an HTML lexer would cut at the first space. */
const ATTRIBUTE_EXPRESSION = /(?<=\w=)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g;

/** Text between tags is for people, except for a template's expressions in it. */
function splitAtExpressions(code: string, text: Region): Region[] {
  const regions: Region[] = [];
  let start = text.start;
  for (const { index, 0: expression } of allMatches(textOf(code, text), TEMPLATE_EXPRESSION)) {
    const from = text.start + index;
    regions.push({ kind: 'text', start, end: from });
    start = from + expression.length;
    if (TEMPLATE_COMMENT.test(expression)) regions.push({ kind: 'comment', start: from, end: start });
    else regions.push(...genericRegions(expression, from));
  }
  return [...regions, { kind: 'text', start, end: text.end }];
}

/** HTML and the template languages built on it, with Astro's script between `---` lines. */
export function htmlRegions(code: string): Region[] {
  const script = /^(?:\/\/.*\n)?---\n[^]*?(?:(?<=\n)---|$)/.exec(code)?.[0] ?? '';
  const expressions = new Map<number, string>();
  const markup = blankOut(code, [{ start: 0, end: script.length }]).replace(
    ATTRIBUTE_EXPRESSION,
    (expression, start: number) => {
      expressions.set(start, expression);
      return 'x'.repeat(expression.length);
    },
  );
  const inMarkup = prismRegions(markup, 'markup').flatMap((region) => {
    if (region.kind === 'text')
      return splitAtExpressions(code, { ...region, start: Math.max(region.start, script.length) });
    const expression = expressions.get(region.start);
    return expression ? genericRegions(expression, region.start) : region;
  });
  return [...(script ? prismRegions(script, 'typescript') : []), ...inMarkup];
}

/** In XML, what stands between tags is as often a version or a name as a sentence, so it is judged like a string. */
export function xmlRegions(code: string): Region[] {
  return prismRegions(code, 'markup').map((region) =>
    region.kind === 'text' ? { ...region, kind: 'string' } : region,
  );
}

/** A page of HTML with PHP between `<?` and `?>`. */
function phpPageRegions(code: string): Region[] {
  const scripts = matchRegions(code, /<\?[^]*?(?:\?>|$)/g, 'string');
  const inMarkup = prismRegions(blankOut(code, scripts), 'markup').flatMap((region) =>
    region.kind === 'text' ? cutOut(region, scripts) : region,
  );
  const inScripts = scripts.flatMap((script) =>
    prismRegions(textOf(code, script).replace(/\?>$/, ''), 'php').map(({ kind, start, end }) => ({
      kind,
      start: script.start + start,
      end: script.start + end,
    })),
  );
  return withoutOverlaps([...inMarkup, ...inScripts]);
}

const STARTS_OR_RESUMES_HTML = /^\s*<[a-z!]|\?>\s*</;

export const phpRegions = (original: string): RegionFinder | undefined =>
  STARTS_OR_RESUMES_HTML.test(original) ? phpPageRegions : undefined;
