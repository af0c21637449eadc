import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { paragraphText } from '../../markdown/page.ts';
import { InputError } from '../../template/input-error.ts';
import type { Document } from '../read/document.ts';
import { readOwnFile, writeWhole } from '../site/files.ts';
import { hasFile, type Site } from '../site/site.ts';

/** By page and section, the digests of the original's text that a translation follows. A merge may leave two. */
export type Accepted = Map<string, Map<string, Set<string>>>;

const HEADER = '# lockstep-accepted 1';
const ENTRY = /^(.+)#([^#\s]*) ([\da-f]{12})$/;
/** What the check covers in other ways, and what re-wrapping moves about. */
const NOT_WORDING = /(`+)[^`]+\1|<!--[^]*?-->|\{\/\*[^]*?\*\/\}|^[ \t>]+|(?<=-)-+/gm;

const digests = new WeakMap<Document, string[]>();

export const digestOf = (wording: string): string =>
  createHash('sha256').update(wording.replace(/\s+/g, '')).digest('hex').slice(0, 12);

/** A digest of each section's wording. */
export function sectionDigests(document: Document): string[] {
  const cached = digests.get(document);
  if (cached) return cached;
  const { page } = document;
  const sections = document.sections();
  const shown = page.frontMatter.match(/^(?:title|description|sidebar_label) *[:=].*(?:\n[ \t]+.*)*/gm) ?? [];
  const texts: string[][] = sections.map((_, index) => (index === 0 ? [...shown] : []));
  let index = 0;
  for (const paragraph of page.paragraphs) {
    while (paragraph.line > (sections[index]?.endLine ?? Infinity)) index++;
    texts[index]?.push(paragraphText(page, paragraph));
  }
  const result = texts.map((text) => digestOf(text.join('\n').replace(NOT_WORDING, '')));
  digests.set(document, result);
  return result;
}

export function acceptedFile(site: Site, locale: string): string {
  return site.i18n ? `${site.i18n}/${locale}/lockstep/accepted.txt` : `.lockstep/${locale}/accepted.txt`;
}

function parse(text: string, file: string): Accepted {
  const [header, ...lines] = text.split(/\r\n?|\n/).map((line) => line.trim());
  if (header !== HEADER)
    throw new InputError(`${file} must start with "${HEADER}". A newer Lockstep may have written it.`);
  const accepted: Accepted = new Map();
  for (const [index, line] of lines.entries()) {
    if (!line || line.startsWith('# ')) continue;
    const [, page, section = '', digest = ''] = ENTRY.exec(line) ?? [];
    if (!page)
      throw new InputError(`${file}:${index + 2} is not "page#section digest". Is a merge conflict left in it?`);
    const sections = accepted.get(page) ?? new Map<string, Set<string>>();
    accepted.set(page, sections.set(section, (sections.get(section) ?? new Set<string>()).add(digest)));
  }
  return accepted;
}

/** The record as it is stored. */
export function readAccepted(site: Site, locale: string): Accepted | undefined {
  const file = acceptedFile(site, locale);
  const [path, earlier] = [join(site.dir, file), site.snapshot?.read(file)];
  try {
    return hasFile(site, file) ? parse(earlier?.toString() ?? readOwnFile(path), path) : undefined;
  } catch (error) {
    // A record that was broken at an earlier commit cannot be mended there.
    if (earlier && error instanceof InputError) return undefined;
    throw error;
  }
}

/** Git reports a conflict when neighbouring lines change, so an empty line keeps the entries apart. */
export async function writeAccepted(site: Site, locale: string, accepted: Accepted): Promise<void> {
  const entries = [...accepted].flatMap(([page, sections]) =>
    [...sections].flatMap(([section, known]) => [...known].map((digest) => `${page}#${section} ${digest}`)),
  );
  const header = `${HEADER}\n# The original text that each section of this translation follows. Written by \`lockstep accept\`.`;
  await writeWhole(join(site.dir, acceptedFile(site, locale)), `${[header, ...entries.sort()].join('\n\n')}\n`);
}
