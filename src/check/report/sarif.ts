import { posix } from 'node:path';
import type { Log, Notification, ReportingDescriptor, Result } from 'sarif';
import { RULES } from '../rules/index.ts';
import type { Rule } from '../rules/rule.ts';
import type { CheckResult, Finding } from '../types.ts';
import type { ReportContext } from './context.ts';
import { adviceFor, excerpt, messageWithSource } from './excerpt.ts';
import { worstFirst } from './order.ts';
import { printable } from './printable.ts';
import { fingerprintsOf, lastLineOf, locationOf } from './sarif-places.ts';
import { caveats } from './summary.ts';
import { count } from './wording.ts';

/** GitHub keeps no more of a run. */
export const MAX_RESULTS = 5000;
const ORIGINAL_ID = 1;

/** In a SARIF message, `[text](1)` is a link and `{0}` an argument. */
const literal = (text: string): string => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');

function describeRule({ name, severity, summary, advice }: Rule): ReportingDescriptor {
  return {
    id: name,
    name,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary} ${advice}` },
    help: { text: advice },
    defaultConfiguration: { level: severity },
  };
}

function messageOf(finding: Finding, context: ReportContext, original: Finding['canonical']): string {
  // An original in another repository cannot be linked to, so the message names it.
  const found = messageWithSource(original ? { ...finding, canonical: undefined } : finding);
  const label = original && printable(`${posix.join(context.base, original.file)}:${original.line}`);
  const link = label ? ` See the original at [${literal(label)}](${ORIGINAL_ID}).` : '';
  return [literal(found) + link, ...[...excerpt(finding), adviceFor(finding)].map(literal)].join('\n');
}

function describeFinding(finding: Finding, context: ReportContext, fingerprint = ''): Result {
  const { rule, severity, canonical, locale, fixable, cause } = finding;
  const isInRepository = canonical && !posix.join(context.base, canonical.file).startsWith('../');
  const original = isInRepository ? canonical : undefined;
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ name }) => name === rule),
    level: severity,
    message: { text: messageOf(finding, context, original) },
    locations: [{ physicalLocation: locationOf(context, finding, lastLineOf(finding)) }],
    relatedLocations: canonical && [
      { id: ORIGINAL_ID, physicalLocation: locationOf(context, canonical), message: { text: 'The original' } },
    ],
    // GitHub reads no other key.
    partialFingerprints: { primaryLocationLineHash: fingerprint },
    properties: { locale, fixable, cause },
  };
}

function notificationsOf(result: CheckResult): Notification[] {
  const leftOut = result.findings.length - MAX_RESULTS;
  const cut = `Left out: ${count(leftOut, 'finding')}, past GitHub's limit of ${MAX_RESULTS}. The worst are kept. Check fewer locales at a time with --locale.`;
  return [...(leftOut > 0 ? [cut] : []), ...caveats(result)].map((text) => ({
    level: 'warning',
    message: { text: literal(text) },
  }));
}

/** SARIF 2.1.0, with all that GitHub's code scanning requires. */
export function toSarif(result: CheckResult, context: ReportContext): Log {
  const fingerprints = fingerprintsOf(result.findings);
  const kept = worstFirst(result.findings).slice(0, MAX_RESULTS);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Lockstep', version: context.version, rules: RULES.map(describeRule) } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notificationsOf(result) }],
        columnKind: 'utf16CodeUnits',
        results: kept.map((finding) => describeFinding(finding, context, fingerprints.get(finding))),
      },
    ],
  };
}
