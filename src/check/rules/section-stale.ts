import { acceptCommand, shellWord } from '../records/commands.ts';
import { digestOf, sectionDigests } from '../records/accepted.ts';
import { currentRecord } from '../records/current-record.ts';
import type { Site } from '../site/site.ts';
import { lineOfMessage, translatedStrings } from '../read/ui-strings.ts';
import { quote, type FileDraft, type Rule } from './rule.ts';

const adviceFor = (site: Site, locale: string, page: string, id: string): string =>
  `\`lockstep diff --locale ${shellWord(locale)}\` shows the change. Bring it up to date, then run: ${acceptCommand(site, locale, page, id)}`;

function staleStrings(site: Site, locale: string): FileDraft[] {
  const record = currentRecord(site, locale)?.accepted;
  if (!record) return [];
  return translatedStrings(site, locale).flatMap(({ file, id, recordedId, original, translated, text }) => {
    const accepted = record.get(file)?.get(recordedId);
    if (!accepted || accepted.has(digestOf(original))) return [];
    return {
      file,
      locale,
      line: lineOfMessage(text, id),
      column: 1,
      message: `The interface string ${quote(id)} has changed in the original since it was translated.`,
      advice: adviceFor(site, locale, file, recordedId),
      expected: original,
      actual: translated,
      subject: `${id}\0${digestOf(original)}`,
    };
  });
}

export const sectionStale: Rule = {
  name: 'section-stale',
  inCopies: true,
  severity: 'warning',
  summary: "The original's prose changed after the translation was accepted.",
  advice: '`lockstep diff` shows the change. Bring the section up to date, then run `lockstep accept`.',
  site: (site) => site.locales.flatMap((locale) => staleStrings(site, locale)),
  translation({ site, original, translation, sections }) {
    const accepted = currentRecord(site, translation.locale)?.accepted.get(original.file);
    if (!accepted) return [];
    const digests = sectionDigests(original);
    let lastSeen = 1;
    return original.sections().flatMap(({ id, title, line }, index) => {
      const [section, digest = ''] = [sections()[index], digests[index]];
      lastSeen = Math.max(1, section?.endLine ?? lastSeen);
      if (accepted.get(id)?.has(digest)) return [];
      const name = index === 0 ? 'The opening text' : `The section ${quote(title)}`;
      return {
        line: section?.line ?? lastSeen,
        column: 1,
        message: accepted.has(id)
          ? `${name} has changed in the original since it was translated.`
          : `${name} of the original has no accepted translation yet.`,
        advice: adviceFor(site, translation.locale, original.file, id),
        originalLine: line,
        subject: `${id}\0${digest}`,
      };
    });
  },
};
