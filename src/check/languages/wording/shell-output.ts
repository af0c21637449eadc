import { looksLikeCommand } from './commands.ts';

/** Lines that no shell would run: an HTTP status, a table's head or rule, a file listing, a log entry, a question. */
const OPENS_OUTPUT =
  /^\s*(?:(?:< )?HTTP\/[\d.]+ \d{3}\b|[A-Z][A-Z -]*[A-Z] {2,}[A-Z]{2}[A-Z ()/-]*$|\+-{2,}[+-]|[-d](?:[-r][-w][-x]){3}|\[?\d{4}[-/]\d\d[-/]\d\d[ T]\d|\[(?:INFO|WARN\w*|ERROR|DEBUG)\]|[?✔✓✖◇◆] \p{L})/u;
const MAX_OUTPUT = 5000;

/** Whether an offset lies in output that is shown in a shell block with no prompts. A command or empty line ends it. */
export function isInOutput(code: string, offset: number): boolean {
  const lineEnd = code.indexOf('\n', offset);
  const lines = code.slice(Math.max(0, offset - MAX_OUTPUT), lineEnd === -1 ? undefined : lineEnd).split('\n');
  for (const line of lines.reverse()) {
    if (OPENS_OUTPUT.test(line)) return true;
    if (!line.trim() || /^\s*#/.test(line) || looksLikeCommand(line)) return false;
  }
  return false;
}
