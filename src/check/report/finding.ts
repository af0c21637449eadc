import type { ShownFinding } from '../filter/consequences.ts';
import type { Finding } from '../types.ts';

/** A finding as the public gets it. */
export function toFinding(finding: ShownFinding, fixable: boolean): Finding {
  const { rule, severity, locale, file, line, column, message, expected, actual, originalFile, originalLine } = finding;
  return {
    rule: rule.name,
    severity,
    locale,
    file,
    line,
    column,
    message: finding.breaks ? `${message} This block is no longer valid ${finding.breaks}.` : message,
    advice: finding.advice ?? rule.advice,
    ...(originalFile && originalLine ? { canonical: { file: originalFile, line: originalLine } } : {}),
    ...(expected ? { expected } : {}),
    ...(actual ? { actual } : {}),
    fixable,
  };
}
