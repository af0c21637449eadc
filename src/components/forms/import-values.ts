import { conflictIn, defaultChoices, isOption } from '../../template/choices.ts';
import type { Choices, Conflict } from '../../template/declaration.ts';
import { declaredPlaceholder } from '../../template/lookup.ts';
import { checkValue } from '../../template/validate.ts';
import { readValuesFile } from '../../template/values-file.ts';
import { getReader, setChoices, setInput } from '../state/reader.ts';

const LARGEST_FILE = 1_000_000;

export interface ImportOutcome {
  imported: number;
  skipped: string[];
  /** Why the file's choices were left out. */
  conflict?: Conflict;
}

/** Takes over every valid setting in a values file. Throws, with nothing changed, if the file is not one. */
export async function importValues(file: File): Promise<ImportOutcome> {
  const bytes = new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer());
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  const content = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  const entries = readValuesFile(content);
  const { declaration } = getReader();
  const skipped: string[] = [];
  const choices: Choices = {};
  for (const [name, input] of entries) {
    const placeholder = declaredPlaceholder(declaration, name);
    const verdict = placeholder && checkValue(placeholder, input);
    if (isOption(declaration, name, input)) choices[name] = input;
    else if (verdict && verdict.problem?.severity !== 'error') setInput(name, input);
    else skipped.push(name);
  }
  // As on the command line, a choice that the file leaves out has its declared default. Mere values change no choice.
  const hasChoices = Object.keys(choices).length > 0 || 'choices' in (JSON.parse(content) as object);
  const wanted = hasChoices ? { ...defaultChoices(declaration), ...choices } : getReader().choices;
  const conflict = conflictIn(declaration, wanted);
  if (!conflict) setChoices(wanted);
  const refused = conflict ? Object.keys(choices).length : 0;
  return { imported: entries.length - skipped.length - refused, skipped, conflict };
}
