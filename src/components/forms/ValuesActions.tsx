import { useRef, useState, type ReactNode } from 'react';
import { ValuesFileError, writeValuesFile } from '../../template/values-file.ts';
import { saveFile } from '../save-file.ts';
import { isBlank, reset, useReader } from '../state/reader.ts';
import { text, usePlural } from '../text.tsx';
import { importValues } from './import-values.ts';

export function ValuesActions(): ReactNode {
  const reader = useReader();
  const { declaration, values, choices, isSaved } = reader;
  const [outcome, setOutcome] = useState<{ message: string; undo?: () => void }>();
  const picker = useRef<HTMLInputElement>(null);
  const plural = usePlural();

  function exportFile(): void {
    saveFile('lockstep-values.json', writeValuesFile(declaration, values, choices), 'application/json');
    setOutcome({ message: text('summary.exported') });
  }

  async function importFile(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const { imported, skipped, conflict } = await importValues(file);
      const rest = skipped.length > 0 ? text('summary.importSkipped', { names: skipped.slice(0, 20).join(', ') }) : '';
      const refusal = conflict ? text('summary.importConflict', { reason: conflict.message }) : '';
      setOutcome({ message: [plural('summary.imported', imported), rest, refusal].filter(Boolean).join(' ') });
    } catch (error) {
      const isNewer = error instanceof ValuesFileError && error.reason === 'version';
      setOutcome({ message: text(isNewer ? 'summary.importNewer' : 'summary.importUnreadable') });
    }
    // Otherwise picking the same file again would fire no change.
    input.value = '';
  }

  // Undoing after a later edit would erase that edit, and a second reset would leave nothing to go back to.
  const canUndo = outcome?.undo !== undefined && isBlank(reader);

  function resetAll(): void {
    if (!canUndo) setOutcome({ message: text('summary.resetDone'), undo: reset() });
  }

  function undo(): void {
    outcome?.undo?.();
    setOutcome(undefined);
  }

  return (
    <div className="lockstep-summary__actions lockstep-needs-script">
      <div className="lockstep-actions">
        <button type="button" className="lockstep-button" onClick={exportFile}>
          {text('summary.export')}
        </button>
        <button type="button" className="lockstep-button" onClick={() => picker.current?.click()}>
          {text('summary.import')}
        </button>
        <button type="button" className="lockstep-button" onClick={resetAll}>
          {text('summary.reset')}
        </button>
        <input ref={picker} type="file" accept=".json" hidden onChange={({ target }) => void importFile(target)} />
      </div>
      <p role="status" className="lockstep-note">
        {!isSaved && `${text('summary.notSaved')} `}
        {outcome?.message}
        {canUndo && (
          <button type="button" className="lockstep-link-button" onClick={undo}>
            {text('summary.undo')}
          </button>
        )}
      </p>
    </div>
  );
}
