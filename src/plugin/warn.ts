/** Docusaurus gives a plugin no logger, so this writes a line as its own warnings look. */
export function warn(message: string): void {
  process.stderr.write(`[WARNING] Lockstep: ${message}\n`);
}
