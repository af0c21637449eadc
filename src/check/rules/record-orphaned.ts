import { acceptedFile } from '../records/accepted.ts';
import { currentRecord } from '../records/current-record.ts';
import { quote, type Rule } from './rule.ts';

export const recordOrphaned: Rule = {
  name: 'record-orphaned',
  severity: 'warning',
  ruleset: 2,
  summary: 'The record of accepted text names a page that is gone.',
  advice:
    'If the page was renamed, compare its translation with the original. Then run `lockstep accept`, which drops these lines.',
  site: (site) =>
    site.locales.flatMap((locale) =>
      (currentRecord(site, locale)?.lost ?? []).map((page) => ({
        file: acceptedFile(site, locale),
        locale,
        line: 1,
        column: 1,
        message: `The accepted page ${quote(page)} is gone. If it has a new name, its stale sections go unnoticed.`,
        subject: page,
      })),
    ),
};
