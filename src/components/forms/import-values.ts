import { conflictIn, defaultChoices, isOption } from '../../template/choices.ts';
import type { Choices, Conflict } from '../../template/declaration.ts';
import { declaredPlaceholder } from '../../template/lookup.ts';
import { checkValue } from '../../template/validate.ts';
import { readValuesFile } from '../../template/values-file.ts';
import { declaration } from '../site.ts';
import { getReader, setChoices, setInput } from '../state/reader.ts';

const LARGEST_FILE = 1_000_000;

export interface ImportOutcome {
  imported: number;
  skipped: string[];
  /** Why the file's choices were left out. */
  conflict?: Conflict;
}

/** A file that names no choice leaves them alone. In any other, as on the command line, a missing one has its default. */
function completed(choices: Choices): Choices {
  return Object.keys(choices).length > 0 ? { ...defaultChoices(declaration), ...choices } : getReader().choices;
}

/** Takes over every valid setting in a values file. Throws, with nothing changed, if the file is not one. */
export async function importValues(file: File): Promise<ImportOutcome> {
  const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer());
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  const entries = readValuesFile(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  const skipped: string[] = [];
  const choices: Choices = {};
  for (const [name, input] of entries) {
    const placeholder = declaredPlaceholder(declaration, name);
    const verdict = placeholder && checkValue(placeholder, input);
    if (isOption(declaration, name, input)) choices[name] = input;
    else if (verdict && verdict.problem?.severity !== 'error') setInput(name, input);
    else skipped.push(name);
  }
  const conflict = conflictIn(declaration, completed(choices));
  if (!conflict) setChoices(completed(choices));
  const refused = conflict ? Object.keys(choices).length : 0;
  return { imported: entries.length - skipped.length - refused, skipped, conflict };
}
