import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { getReader, placeholderIn } from '../../state/reader.ts';
import { preview } from '../shown-values.ts';
import { occurrenceOf } from './occurrence.ts';
import { ValueEditor } from './ValueEditor.tsx';

/** Outside the page's own tree: no block clips the editor, no selection copies it and no label gets its clicks. */
let root: Root | undefined;

function closeEditor(): void {
  preview.set({ values: undefined });
  root?.render(null);
}

export function openEditor(name: string, mark: HTMLElement): void {
  const occurrence = occurrenceOf(mark);
  const placeholder = placeholderIn(getReader().declaration, name);
  root ??= createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(closeEditor);
  flushSync(() =>
    root?.render(<ValueEditor placeholder={placeholder} occurrence={occurrence} onClose={closeEditor} />),
  );
}
