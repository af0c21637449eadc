import type { PagePair } from '../../compare/compare-pages.ts';
import { piecesIn, positionOf } from '../../read/markup/prose.ts';
import { shortcodesOf, type Shortcode } from '../../read/markup/shortcodes.ts';
import { quote, type Draft, type Rule } from '../rule.ts';
import { withoutLocales } from './addresses.ts';
import { beside, beyondOriginal, bySection, replacing, without } from './shared.ts';

const ARGUMENT = /(?:([\p{L}\d_-]+) *= *)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|([^\s"]+))/gu;
/** Parameters whose value is words for people. */
const LABELS =
  /^(?:text|title|caption|alt|summary|label|name|header|heading|description|desc|prepend|attr|tooltip|content|tabName|.*(?:Text|Title|Label))$/i;
/** An unnamed argument is code if it looks like a path or an id. */
const PATH_OR_ID = /^[\w@#./:[\]{},*=?&%+~-]*(?:[./_]\w|\/$|\w\[\d)[\w@#./:[\]{},*=?&%+~-]*$/;
const INCLUDES = /^(?:#?include\w*|ref|relref|link|readfile|param|\*|!|-+8<-+|<<<|@include|!INCLUDE)$/;
/** `{{ < note > }}`, `{{&lt; note`, `{ {% note`, `｛｛`. */
const MANGLED =
  /\{\{ +[<%] *\/?\w+|\{\{&lt;|\{ \{[<%]|｛｛|\{\{[＜％]|[>%] +\}\}|&gt;\}\}|\{\{[<%](?:(?![>%]\}\})[^\n])*$(?!\n.)/gm;
const TYPOGRAPHIC_QUOTE = /(?:=|^) *[„“”«»「]/;

function codeOf({ site }: PagePair, { name, arguments: written }: Shortcode): string {
  const plain = written.replace(/(?<=^\S+ .*)\[[^\]]*\]$/, (title) => (name === '<<<' ? '' : title));
  const parts = [...plain.matchAll(ARGUMENT)].flatMap(([, key, ...forms], index) => {
    const value = withoutLocales(
      site,
      (forms.find((form) => form !== undefined) ?? '').replace(/(?<=ref.*|\.md|\/)#.*/, ''),
    );
    const path = /^(?:rel)?ref$/.test(name)
      ? value.replace(/#.*/, '').replace(/(?:\/_?index)?(?:\.md|\/)?$/, '')
      : value;
    if (key) return LABELS.test(key) ? [] : /\s/.test(value) ? key : `${key}=${path}`;
    return PATH_OR_ID.test(value) || (index === 0 && INCLUDES.test(name)) ? path : [];
  });
  return [name, ...parts.sort()].join(' ');
}

/** Shortcodes that are opened more often than closed, or less, where the original closes each. */
function findUnclosed(pair: PagePair, theirs: Shortcode[], ours: Shortcode[]): Draft[] {
  const closerOf = (name: string): string[] => [`/${name}`, `end${name}`];
  const loose = (all: Shortcode[], name: string): Shortcode[] => {
    const [open, stray]: [Shortcode[], Shortcode[]] = [[], []];
    for (const code of all) {
      if (code.name === name && !/\/ *[>%]\}\}$/.test(code.text)) open.push(code);
      else if (closerOf(name).includes(code.name) && !open.pop()) stray.push(code);
    }
    return [...stray, ...open];
  };
  const paired = [...new Set(theirs.map(({ name }) => name))].filter(
    (name) => theirs.some((other) => closerOf(name).includes(other.name)) && loose(theirs, name).length === 0,
  );
  return paired.flatMap((name) =>
    loose(ours, name).map((code) => ({
      ...beside(pair, code),
      message:
        code.name === name
          ? `The shortcode ${quote(name)} is never closed.`
          : `This closes ${quote(name)}, which is not open.`,
      advice: 'Open and close the shortcode as the original does.',
      slip: true,
    })),
  );
}

function findChanged(pair: PagePair, theirs: Shortcode[], ours: Shortcode[]): Draft[] {
  const keyOf = (code: Shortcode): string => codeOf(pair, code);
  const [lostOnPage, gainedOnPage] = [without(theirs, ours, keyOf), without(ours, theirs, keyOf)];
  if (lostOnPage.length === 0) return [];
  const [lostKeys, gainedKeys] = [new Set(lostOnPage.map(keyOf)), new Set(gainedOnPage.map(keyOf))];
  const names = new Set(theirs.map(({ name }) => name));
  const { page } = pair.translation;
  return bySection(pair, theirs, ours).flatMap((section) => {
    const lost = without(section.theirs, section.ours, keyOf).filter((code) => lostKeys.has(keyOf(code)));
    const gained = without(section.ours, section.theirs, keyOf).filter((code) => gainedKeys.has(keyOf(code)));
    const isEven = lost.length === gained.length;
    return lost.flatMap((wanted, index) => {
      const namesake = gained.find(({ name }) => name === wanted.name);
      const own = namesake ?? (isEven ? gained.find(({ name }) => !names.has(name)) : undefined);
      if (!own) {
        // A link or a term may be worded away. What stands on its own line is content.
        const hasOwnLine =
          pair.original.page.lines[positionOf(pair.original.page, wanted).line - 1]?.trim() ===
          wanted.text.split('\n')[0]?.trim();
        const isFirst = lost.findIndex(({ name }) => name === wanted.name) === index;
        const message = `This section lacks the original's ${quote(wanted.text)}.`;
        return hasOwnLine && isFirst
          ? {
              ...section.placeFor(wanted),
              expected: wanted.text,
              message,
              advice: 'Copy it from the original to about this place.',
            }
          : [];
      }
      gained.splice(gained.indexOf(own), 1);
      const isTranslated = /[^\0-~]/.test(keyOf(own)) && !/[^\0-~]/.test(keyOf(wanted));
      const isOnlyPath = INCLUDES.test(wanted.name) && !own.text.includes('\n') && !own.text.includes('#');
      return {
        ...beside(pair, own, wanted),
        message: namesake
          ? `The arguments of ${quote(wanted.name)} differ from the original's.`
          : `The shortcode ${quote(wanted.name)} has become ${quote(own.name)}.`,
        slip: isTranslated,
        mend:
          isOnlyPath && isTranslated && isEven
            ? replacing(page, positionOf(page, own), own.text.length, wanted.text)
            : undefined,
      };
    });
  });
}

function find(pair: PagePair): Draft[] {
  const [theirs, ours] = [shortcodesOf(pair.original.page), shortcodesOf(pair.translation.page)];
  const isSame = theirs.length === ours.length && theirs.every(({ text }, index) => text === ours[index]?.text);
  if (theirs.length === 0 || isSame) return [];
  const mangled = beyondOriginal(pair, (page) => [
    ...piecesIn(page, MANGLED).map((piece) => ({
      ...positionOf(page, piece),
      message: 'This is no longer a shortcode: its braces are broken.',
    })),
    ...shortcodesOf(page)
      .filter(
        (code) =>
          code.text.startsWith('{{') &&
          (TYPOGRAPHIC_QUOTE.test(code.arguments.replace(/"[^"]*"/g, '""')) ||
            code.arguments.replace(/\\.|`[^`]*`/g, '').split('"').length % 2 === 0),
      )
      .map((code) => ({
        ...positionOf(page, code),
        message: 'A value of this shortcode does not stand between two straight quotes.',
      })),
  ]).filter(({ line }, index, all) => all[index - 1]?.line !== line);
  if (mangled.length > 0)
    return mangled.map((draft) => ({ ...draft, slip: true, actual: pair.translation.page.lines[draft.line - 1] }));
  const opens = ({ name }: Shortcode): boolean => !/^(?:\/|end|raw$)/.test(name);
  const changed = findChanged(pair, theirs.filter(opens), ours.filter(opens));
  const isRenamed = changed.some(({ message }) => message.includes('has become'));
  return isRenamed ? changed : [...changed, ...findUnclosed(pair, theirs, ours)];
}

export const shortcodeChanged: Rule = {
  name: 'shortcode-changed',
  severity: 'error',
  harm: 'breaks-page',
  ruleset: 2,
  summary: 'A shortcode or an include is changed, broken or lost.',
  advice: 'Copy it from the original. Only text that readers see, such as a title, may be translated.',
  translation: find,
};
