import { createHash } from 'node:crypto';
import type { BaselineEntry } from '../records/baseline.ts';
import type { RuleFinding } from '../rules/rule.ts';

export const shortDigest = (content: string): string =>
  createHash('sha256')
    .update(content.replace(/[ \t]+/g, ' '))
    .digest('hex')
    .slice(0, 16);

export function entryFor({ locale, file, rule, subject, message, expected, actual }: RuleFinding): BaselineEntry {
  const fingerprint = shortDigest(subject ?? [expected ?? message, actual].join('\0'));
  return { locale, file, rule: rule.name, fingerprint };
}
