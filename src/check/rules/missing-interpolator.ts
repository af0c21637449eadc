import { positionInBlock, type Page } from '../../markdown/page.ts';
import { notInherited } from './inherited.ts';
import { quote, type Draft, type Rule } from './rule.ts';
import { allMatches } from '../../markdown/matches.ts';

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:\\.|[^'])'|([\w$]{0,40})("""[^]*?"""|"(?:\\.|[^"\\\n])*")/g;
const REFERENCE = /(?<![\\$])\$\{?([A-Za-z_]\w*)/g;
const DEFINITION = /\b(?:val|var|def) +(\w+)/g;

function find({ blocks }: Page): Draft[] {
  const scala = blocks.filter(({ language }) => language.toLowerCase() === 'scala');
  if (!scala.some(({ code }) => code.includes('$'))) return [];
  const defined = new Set(scala.flatMap(({ code }) => allMatches(code, DEFINITION).map(([, name]) => name)));
  return scala.flatMap((block) =>
    allMatches(block.code, COMMENT_OR_STRING).flatMap(({ index, 1: prefix, 2: string }) => {
      if (prefix || !string) return [];
      // `$HOME` is meant for a shell, and `Outer$Inner` is a class.
      const meant = allMatches(string, REFERENCE).find(
        ({ 1: name = '', index: offset }) =>
          defined.has(name) || (/^[a-z]/.test(name) && !/\w/.test(string.charAt(offset - 1))),
      );
      if (!meant) return [];
      const message = `${quote(`$${meant[1]}`)} stands in a string with no \`s\` before it, so Scala does not put its value there.`;
      return { ...positionInBlock(block, index + meant.index), message };
    }),
  );
}

export const missingInterpolator: Rule = {
  name: 'missing-interpolator',
  severity: 'warning',
  summary: 'A Scala string holds `$name` but has no interpolator.',
  advice: 'Write s"…" in the original, and then in each translation.',
  original: ({ page }) => find(page),
  translation: ({ translation, original }) => notInherited(find(translation.page), () => find(original.page)),
};
