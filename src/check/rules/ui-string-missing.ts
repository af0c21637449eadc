import { join } from 'node:path';
import { stat } from '../site/files.ts';
import type { Site } from '../site/site.ts';
import { FIELDS_FILE, lineOfMessage, readMessages, referenceFiles, type Messages } from '../read/ui-strings.ts';
import { quote, type FileDraft, type Rule } from './rule.ts';

const SHOWN_IDS = 5;
const FIELDS_ADVICE =
  'These texts come from the declaration of placeholders. Run `docusaurus write-translations --locale` with this locale to add the entries, then translate their messages.';

function compare(site: Site, locale: string, name: string, reference: Messages): FileDraft[] {
  const file = `${site.i18n}/${locale}/${name}`;
  const complete = site.config.complete?.includes(locale);
  const exists = stat(join(site.dir, file)) !== undefined;
  if (!exists && !complete) return [];
  const place = { file, locale, line: 1, column: 1, severity: complete ? 'error' : 'warning' } as const;
  const read = exists ? readMessages(site, file) : { messages: {} as Messages, text: '' };
  if (typeof read === 'string')
    return [{ ...place, message: read, advice: 'None of its strings can be shown until that is mended.' }];

  const missing = Object.keys(reference).filter(
    (id) => reference[id] && !(Object.hasOwn(read.messages, id) && read.messages[id]?.trim()),
  );
  const listed = missing.slice(0, SHOWN_IDS).map(quote).join(', ') + (missing.length > SHOWN_IDS ? ', …' : '');
  const drafts: FileDraft[] =
    missing.length > 0
      ? [
          {
            ...place,
            message: `${missing.length} interface string(s) are not translated: ${listed}.`,
            expected: missing
              .slice(0, SHOWN_IDS)
              .map((id) => `${JSON.stringify(id)}: { "message": ${JSON.stringify(reference[id])} }`)
              .join('\n'),
            ...(name === FIELDS_FILE && { advice: FIELDS_ADVICE }),
            subject: missing.join(),
          },
        ]
      : [];
  for (const [id, message = ''] of Object.entries(read.messages)) {
    const original = Object.hasOwn(reference, id) ? reference[id] : undefined;
    const lost = original?.match(/\{\w+\}/g)?.find((variable) => message.trim() && !message.includes(variable));
    if (!lost) continue;
    drafts.push({
      ...place,
      line: lineOfMessage(read.text, id),
      message: `The interface string ${quote(id)} has lost its variable ${quote(lost)}.`,
      expected: original,
      actual: message,
    });
  }
  return drafts;
}

export const uiStringMissing: Rule = {
  name: 'ui-string-missing',
  severity: 'warning',
  cause: 'damaged',
  summary: 'A string of the interface is not translated, or has lost a variable.',
  advice: "Copy the entry from the original's file and translate its message. Keep each {variable} as it is.",
  site(site) {
    if (!site.i18n) return [];
    const references = [...referenceFiles(site)];
    return site.locales.flatMap((locale) =>
      references.flatMap(([name, reference]) => compare(site, locale, name, reference)),
    );
  },
};
