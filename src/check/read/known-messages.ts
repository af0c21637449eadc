import { join } from 'node:path';
import { listFiles } from '../site/files.ts';
import { readSmallFile } from '../site/generator.ts';
import type { Site } from '../site/site.ts';
import type { Messages } from './ui-strings.ts';

const THEME_MESSAGES = 'node_modules/@docusaurus/theme-translations/locales/base';
const STRING = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|`([^`$]*)`/.source;
/** `translate({ id: 'a', message: 'b' })`, up to the brace that is in no string. */
const CALL = new RegExp(`\\btranslate\\(\\s*\\{(?:${STRING}|[^"'\`{}])*\\}`, 'g');
/** `<Translate id="a">{'b'}</Translate>`. */
const ELEMENT = new RegExp(
  `<Translate\\b((?:(?!</Translate>)[^]){0,2000}?)>\\s*\\{\\s*(?:${STRING})\\s*\\}\\s*</Translate>`,
  'g',
);

const valueOf = (code: string, key: string): string | undefined =>
  new RegExp(`\\b${key}\\s*[:=]\\s*(?:${STRING})`)
    .exec(code)
    ?.slice(1)
    .find((text) => text !== undefined);

function inTheme(folder: string): Messages {
  const files = listFiles(folder, /\.json$/).map((name) => {
    try {
      return JSON.parse(readSmallFile(join(folder, name))) as Messages;
    } catch {
      return {};
    }
  });
  return Object.assign({}, ...files) as Messages;
}

function inSource(folder: string): Messages {
  const sources = listFiles(folder, /\.(?:[jt]sx?|mdx)$/).map((name) => readSmallFile(join(folder, name)));
  const pairs = sources
    .filter((code) => code.includes('@docusaurus/Translate'))
    .flatMap((code) => [
      ...[...code.matchAll(CALL)].map(([call]) => [valueOf(call, 'id'), valueOf(call, 'message')]),
      ...[...code.matchAll(ELEMENT)].map(([, attributes = '', ...forms]) => [
        valueOf(attributes, 'id'),
        forms.find(Boolean),
      ]),
    ]);
  return Object.fromEntries(pairs.filter(([id, message]) => id && message)) as Messages;
}

/** The originals of `code.json` on a site that does not keep them: those of the installed theme, and of its source. */
export function knownMessages({ dir, generator }: Site): Messages {
  const root = join(dir, generator?.root ?? '');
  return {
    ...inTheme(join(dir, THEME_MESSAGES)),
    ...inTheme(join(root, THEME_MESSAGES)),
    ...inSource(join(root, 'src')),
  };
}
