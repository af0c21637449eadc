import { knownMessages } from '../read/known-messages.ts';
import { once } from '../read/remember.ts';
import { hasFile, type Site } from '../site/site.ts';
import type { Severity } from '../types.ts';
import { FIELDS_FILE, lineOfMessage, readMessages, referenceFiles, type Messages } from '../read/ui-strings.ts';
import { quote, type FileDraft, type Rule } from './rule.ts';

const SHOWN_IDS = 5;
const FIELDS_ADVICE =
  'These texts come from the declaration of placeholders. Run `docusaurus write-translations --locale` with this locale to add the entries, then translate their messages.';

const CODE_FILE = 'code.json';
const UNREADABLE_ADVICE = 'None of its strings can be shown until that is mended.';

const severityIn = ({ config }: Site, locale: string): Severity =>
  config.complete?.includes(locale) ? 'error' : 'warning';

function findLostSlots(
  place: Omit<FileDraft, 'message'>,
  { messages, text }: { messages: Messages; text: string },
  originalOf: (id: string) => string | undefined,
): FileDraft[] {
  return Object.entries(messages).flatMap(([id, message = '']) => {
    const original = originalOf(id);
    const lost = original?.match(/\{\w+\}/g)?.find((variable) => message.trim() && !message.includes(variable));
    if (!lost) return [];
    return {
      ...place,
      line: lineOfMessage(text, id),
      message: `The interface string ${quote(id)} has lost its variable ${quote(lost)}.`,
      expected: original,
      actual: message,
    };
  });
}

function compare(site: Site, locale: string, name: string, reference: Messages): FileDraft[] {
  const file = `${site.i18n}/${locale}/${name}`;
  const complete = site.config.complete?.includes(locale);
  const exists = hasFile(site, file);
  if (!exists && !complete) return [];
  const place = { file, locale, line: 1, column: 1, severity: severityIn(site, locale) };
  const read = exists ? readMessages(site, file) : { messages: {} as Messages, text: '' };
  if (typeof read === 'string') return [{ ...place, message: read, advice: UNREADABLE_ADVICE }];

  const missing = Object.keys(reference).filter(
    (id) => reference[id] && !(Object.hasOwn(read.messages, id) && read.messages[id]?.trim()),
  );
  const listed = missing.slice(0, SHOWN_IDS).map(quote).join(', ') + (missing.length > SHOWN_IDS ? ', …' : '');
  const drafts: FileDraft[] =
    missing.length > 0
      ? [
          {
            ...place,
            message: `${missing.length} interface ${missing.length === 1 ? 'string is' : 'strings are'} not translated: ${listed}.`,
            expected: missing
              .slice(0, SHOWN_IDS)
              .map((id) => `${JSON.stringify(id)}: { "message": ${JSON.stringify(reference[id])} }`)
              .join('\n'),
            ...(name === FIELDS_FILE && { advice: FIELDS_ADVICE }),
            subject: missing.join(),
            items: missing,
          },
        ]
      : [];
  return [...drafts, ...findLostSlots(place, read, (id) => (Object.hasOwn(reference, id) ? reference[id] : undefined))];
}

/** With no `code.json` of the original's, only slots are compared. A message that has no id is its own key. */
function compareWithoutReference(site: Site, locale: string, known: () => Messages): FileDraft[] {
  const file = `${site.i18n}/${locale}/${CODE_FILE}`;
  const read = hasFile(site, file) && readMessages(site, file);
  const place = { file, locale, line: 1, column: 1, ruleset: 2, severity: severityIn(site, locale) };
  if (typeof read === 'string') return [{ ...place, message: read, advice: UNREADABLE_ADVICE }];
  return read ? findLostSlots(place, read, (id) => (Object.hasOwn(known(), id) ? known()[id] : id)) : [];
}

export const uiStringMissing: Rule = {
  name: 'ui-string-missing',
  severity: 'warning',
  cause: 'damaged',
  summary: 'A string of the interface is not translated, or has lost a variable.',
  advice: "Copy the entry from the original's file and translate its message. Keep each {variable} as it is.",
  site(site) {
    if (!site.i18n) return [];
    const references = referenceFiles(site);
    const known = once(() => knownMessages(site));
    return site.locales.flatMap((locale) => [
      ...[...references].flatMap(([name, reference]) => compare(site, locale, name, reference)),
      ...(references.has(CODE_FILE) ? [] : compareWithoutReference(site, locale, known)),
    ]);
  },
};
