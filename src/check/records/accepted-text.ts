import { join } from 'node:path';
import type { Page } from '../../markdown/page.ts';
import type { Section } from '../../markdown/sections.ts';
import { InputError } from '../../template/input-error.ts';
import { readOwnFile, stat, writeWhole } from '../site/files.ts';
import type { Site } from '../site/site.ts';
import { acceptedFile } from './accepted.ts';

/** The original's text as it was accepted, by its line in the record. Only `lockstep diff` needs it. */
export type AcceptedText = Map<string, string>;

const HEADER = '# lockstep-accepted-text 1';
const ENTRY = /^(.+?#[^#\s]* [\da-f]{12}) (".*")$/;

export const textKey = (file: string, id: string, digest: string): string => `${file}#${id} ${digest}`;

export const sectionText = ({ lines }: Page, { line, endLine }: Section): string =>
  lines
    .slice(line - 1, endLine)
    .join('\n')
    .trim();

const pathOf = (site: Site, locale: string): string =>
  join(site.dir, acceptedFile(site, locale).replace(/\.txt$/, '-text.txt'));

function parseText(json: string): string | undefined {
  try {
    return JSON.parse(json) as string;
  } catch {
    return undefined;
  }
}

export function readAcceptedText(site: Site, locale: string): AcceptedText {
  const path = pathOf(site, locale);
  const [header = HEADER, ...lines] = stat(path)
    ? readOwnFile(path)
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
    : [];
  if (header !== HEADER)
    throw new InputError(`${path} must start with "${HEADER}". A newer Lockstep may have written it.`);
  const texts: AcceptedText = new Map();
  for (const [index, line] of lines.entries()) {
    if (!line || line.startsWith('# ')) continue;
    const [, key, json = ''] = ENTRY.exec(line) ?? [];
    const text = parseText(json);
    if (!key || text === undefined)
      throw new InputError(`${path}:${index + 2} is not "page#section digest text". Is a merge conflict left in it?`);
    texts.set(key, text);
  }
  return texts;
}

export async function writeAcceptedText(site: Site, locale: string, texts: AcceptedText): Promise<void> {
  const oneLine = (text: string): string =>
    JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
  const entries = [...texts].map(([key, text]) => `${key} ${oneLine(text)}`);
  const header = `${HEADER}\n# The text behind each line of accepted.txt, for \`lockstep diff\`. Written by \`lockstep accept\`.`;
  await writeWhole(pathOf(site, locale), `${[header, ...entries.sort()].join('\n\n')}\n`);
}
