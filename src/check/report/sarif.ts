import { posix } from 'node:path';
import type { Log, PhysicalLocation } from 'sarif';
import { RULES } from '../rules/index.ts';
import type { CheckResult } from '../types.ts';
import type { ReportContext } from './context.ts';
import { adviceFor, excerpt, messageWithSource } from './excerpt.ts';

/** In a SARIF message, `[text](1)` is a link and `{0}` an argument. */
const literal = (text: string): string => text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&');

/** SARIF 2.1.0. `base` is the site's path from the root of the repository. */
export function toSarif({ findings }: CheckResult, { base, version }: ReportContext): Log {
  const place = (file: string, startLine: number, startColumn?: number): PhysicalLocation => ({
    artifactLocation: { uri: posix.join(base, file).split('/').map(encodeURIComponent).join('/') },
    region: { startLine, startColumn },
  });
  const rules = RULES.map(({ name, severity, summary, advice }) => ({
    id: name,
    shortDescription: { text: summary },
    help: { text: advice },
    defaultConfiguration: { level: severity },
  }));
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
    level: finding.severity,
    message: { text: literal([messageWithSource(finding), ...excerpt(finding), adviceFor(finding)].join('\n')) },
    locations: [{ physicalLocation: place(finding.file, finding.line, finding.column) }],
    relatedLocations: finding.canonical && [
      {
        id: 1,
        physicalLocation: place(finding.canonical.file, finding.canonical.line),
        message: { text: 'The original' },
      },
    ],
    properties: { locale: finding.locale, fixable: finding.fixable, cause: finding.cause },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Lockstep', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}
