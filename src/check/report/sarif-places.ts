import { posix } from 'node:path';
import type { PhysicalLocation, Region } from 'sarif';
import { shortDigest } from '../filter/fingerprint.ts';
import type { Finding } from '../types.ts';
import type { ReportContext } from './context.ts';

/** A number that changes as other lines do: that of `docs/a.md:12`, or of `lacks 2 of 7 sections`. */
const PASSING_NUMBER = /\d+/g;

interface Start {
  file: string;
  line: number;
  column?: number;
}

/** How many lines a finding covers: as many as it quotes, within its block. */
export function lastLineOf({ line, actual, block }: Finding): number {
  const quoted = actual?.trimEnd().split('\n').length ?? 1;
  return block ? Math.max(line, Math.min(line + quoted - 1, block.endLine)) : line;
}

/** From a place to the end of a line. */
export function locationOf(
  { base, linesOf }: ReportContext,
  { file, line, column = 1 }: Start,
  endLine = line,
): PhysicalLocation {
  const length = linesOf(file)?.[endLine - 1]?.length ?? 0;
  const endColumn = Math.max(length + 1, endLine === line ? column : 1);
  const region: Region = { startLine: line, startColumn: column, endLine, endColumn };
  return { artifactLocation: { uri: posix.join(base, file).split('/').map(encodeURIComponent).join('/') }, region };
}

/** What tells each finding from all others, and holds no line number. Findings that are alike are counted in order. */
export function fingerprintsOf(findings: Finding[]): Map<Finding, string> {
  const counts = new Map<string, number>();
  return new Map(
    findings.map((finding) => {
      const { locale, file, rule, message, expected, actual } = finding;
      const quoted = [expected, actual].filter(Boolean);
      const subject = quoted.length > 0 ? quoted : [message.replace(PASSING_NUMBER, '')];
      const digest = shortDigest([locale, file, rule, ...subject].join('\0'));
      counts.set(digest, (counts.get(digest) ?? 0) + 1);
      return [finding, `${digest}:${counts.get(digest)}`];
    }),
  );
}
