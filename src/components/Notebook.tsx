import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { cellCondition } from '../template/choices.ts';
import type { Condition } from '../template/declaration.ts';
import { notebookKind, type NotebookFormat } from '../template/notebook/kind.ts';
import type { Outline } from '../template/outline.ts';
import { withoutSecrets } from '../template/values-file.ts';
import { useCodeDeclaration } from './code/placeholder-scope.tsx';
import { NoScriptNote } from './NoScriptNote.tsx';
import { saveFile } from './save-file.ts';
import { getReader, meets, placeholderIn, useReader, type ReaderState } from './state/reader.ts';
import { text, usePlural } from './text.tsx';

const MEDIA_TYPES: Record<NotebookFormat, string> = {
  scala: 'text/x-scala',
  py: 'text/x-python',
  sh: 'text/x-shellscript',
  js: 'text/javascript',
  ipynb: 'application/x-ipynb+json',
};

interface Props {
  /** Fetches this page's outline. */
  loadOutline: () => Promise<{ default: Outline }>;
  /** The languages of this page's cells, in order, and who gets them. */
  cells: { language: string; when: Condition }[];
  /** Without locale and ending. */
  fileName: string;
}

function formatsFor(cells: Props['cells'], reader: ReaderState): NotebookFormat[] {
  const shown = cells.filter(
    ({ language, when }) => meets(reader, when) && meets(reader, cellCondition(reader.declaration, language)),
  );
  const languagesOf = (some: Props['cells']): string[] => some.map(({ language }) => language);
  return notebookKind(languagesOf(cells), languagesOf(shown)).formats;
}

/** The remark transform supplies the props. */
export function Notebook({ loadOutline, cells, fileName }: Props): ReactNode {
  const [question, setQuestion] = useState<{ format: NotebookFormat; secrets: string[] }>();
  const [message, setMessage] = useState('');
  const dialog = useRef<HTMLDialogElement>(null);
  const plural = usePlural();
  const { i18n } = useDocusaurusContext();
  const declaration = useCodeDeclaration();
  const formats = formatsFor(cells, useReader());

  async function download(format: NotebookFormat, secrets: 'ask' | 'include' | 'omit'): Promise<void> {
    dialog.current?.close();
    const loaded = await Promise.all([import('../template/notebook/notebook.ts'), loadOutline()]).catch(
      () => undefined,
    );
    if (!loaded) return setMessage(text('notebook.failed'));
    const [{ renderNotebook }, { default: outline }] = loaded;
    const { values: all, choices } = getReader();
    const values = secrets === 'omit' ? withoutSecrets(declaration, all) : all;
    // Every locale has the same files, and `lockstep notebook` links to those of the first.
    const siteUrl = location.origin + (i18n.localeConfigs[i18n.defaultLocale]?.baseUrl ?? '/');
    const notebook = renderNotebook({ outline, declaration, values, choices, format, siteUrl });
    if (secrets === 'ask' && notebook.secrets.length > 0) {
      // A screen reader reads the dialog as it opens, so its text must be there first.
      flushSync(() => setQuestion({ format, secrets: notebook.secrets }));
      return dialog.current?.showModal();
    }
    saveFile(`${fileName}-${i18n.currentLocale}.${format}`, notebook.text, MEDIA_TYPES[format]);
    setMessage(notebook.unfilled.length > 0 ? plural('notebook.unfilled', notebook.unfilled.length) : '');
  }

  function answer(secrets: 'include' | 'omit'): void {
    if (question) void download(question.format, secrets);
  }

  const names = question?.secrets.map((secret) => placeholderIn(declaration, secret).label).join(', ') ?? '';
  return (
    <div className="lockstep-notebook">
      <div className="lockstep-actions lockstep-needs-script">
        {formats.map((format) => (
          <button
            key={format}
            type="button"
            className="lockstep-button lockstep-button--primary lockstep-download"
            onClick={() => void download(format, 'ask')}
          >
            {text('notebook.download', { format: `.${format}` })}
          </button>
        ))}
      </div>
      <NoScriptNote id="notebook.noScript" />
      <p role="status" className="lockstep-note">
        {message}
      </p>
      <dialog ref={dialog} className="lockstep-dialog" role="alertdialog" aria-labelledby="lockstep-secret-warning">
        <p id="lockstep-secret-warning">{text('notebook.secretWarning', { names })}</p>
        <div className="lockstep-actions">
          <button type="button" className="lockstep-button lockstep-button--primary" onClick={() => answer('omit')}>
            {text('notebook.withoutSecrets')}
          </button>
          <button type="button" className="lockstep-button" onClick={() => answer('include')}>
            {text('notebook.withSecrets')}
          </button>
          <button type="button" className="lockstep-button" onClick={() => dialog.current?.close()}>
            {text('notebook.cancel')}
          </button>
        </div>
      </dialog>
    </div>
  );
}
