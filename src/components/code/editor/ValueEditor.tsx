import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Placeholder, Values } from '../../../template/declaration.ts';
import { acceptedValues, checkValue } from '../../../template/validate.ts';
import { FieldBody } from '../../forms/FieldBody.tsx';
import { getReader, setInput } from '../../state/reader.ts';
import { text } from '../../text.tsx';
import { preview } from '../shown-values.ts';
import { followValue } from './follow-value.ts';
import { belongsToInputMethod, wrapTab } from './keys.ts';
import { holdingStill, type Occurrence } from './occurrence.ts';

interface Props {
  placeholder: Placeholder;
  occurrence: Occurrence;
  onClose: () => void;
}

/** What code would hold with this input, or nothing if the input is refused. */
function valuesWith(placeholder: Placeholder, input: string): Values | undefined {
  const { problem, implied } = checkValue(placeholder, input);
  if (problem?.severity === 'error') return undefined;
  const { declaration, inputs } = getReader();
  return acceptedValues(declaration, { ...inputs, ...implied, [placeholder.name]: input });
}

/** A value's field, at the value. Code shows each valid input at once, and nothing is saved until it is kept. */
export function ValueEditor({ placeholder, occurrence, onClose }: Props): ReactNode {
  const { name, label } = placeholder;
  const [initial] = useState(() => getReader().inputs[name] ?? placeholder.default ?? '');
  const [input, setDraft] = useState(initial);
  const [isFinished, setFinished] = useState(false);
  const [isRevealed, setRevealed] = useState(false);
  const editor = useRef<HTMLDivElement>(null);
  const control = useRef<HTMLInputElement>(null);
  const isChanged = input !== initial;
  const isRefused = !valuesWith(placeholder, input);

  function change(typed: string): void {
    holdingStill(occurrence, () => {
      setDraft(typed);
      setFinished(false);
      preview.set({ values: valuesWith(placeholder, typed) });
    });
  }

  function close(outcome: 'keep' | 'cancel'): void {
    holdingStill(occurrence, () => {
      if (outcome === 'keep' && isChanged) setInput(name, input);
      onClose();
    });
  }

  function finish(outcome: 'keep' | 'cancel'): void {
    if (outcome === 'keep' && isRefused) {
      setFinished(true);
      return control.current?.focus({ preventScroll: true });
    }
    close(outcome);
    occurrence()?.focus({ preventScroll: true });
  }

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    if (belongsToInputMethod(event.nativeEvent)) return;
    if (event.key === 'Tab') return wrapTab(event);
    const keeps = event.key === 'Enter' && event.target === control.current;
    if (!keeps && event.key !== 'Escape') return;
    event.preventDefault();
    if (!event.repeat) finish(keeps ? 'keep' : 'cancel');
  }

  useLayoutEffect(() => {
    const stopFollowing = editor.current ? followValue(editor.current, occurrence, onClose) : undefined;
    control.current?.focus({ preventScroll: true });
    control.current?.select();
    return stopFollowing;
  }, [occurrence, onClose]);

  // Going elsewhere on the page keeps the input, as it does in a form. Going to another window, to copy, does nothing.
  useEffect(() => {
    function leave({ target }: Event): void {
      const isScrollbar = target === document.documentElement;
      if (isScrollbar || !(target instanceof Node) || editor.current?.contains(target)) return;
      if (isChanged && isRefused) setFinished(true);
      else close('keep');
    }
    const listening = new AbortController();
    for (const type of ['mousedown', 'focusin']) document.addEventListener(type, leave, { signal: listening.signal });
    return () => listening.abort();
  });

  return (
    <div ref={editor} className="lockstep-editor" role="dialog" aria-label={label} tabIndex={-1} onKeyDown={handleKey}>
      <FieldBody
        placeholder={placeholder}
        input={input}
        values={getReader().values}
        onInput={change}
        isRevealed={isRevealed}
        onReveal={setRevealed}
        isFinished={isFinished}
        control={{ ref: control, enterKeyHint: 'done' }}
      />
      <div className="lockstep-actions">
        <button type="button" className="lockstep-button lockstep-button--primary" onClick={() => finish('keep')}>
          {text('editor.keep')}
        </button>
        <button type="button" className="lockstep-button" onClick={() => finish('cancel')}>
          {text('editor.cancel')}
        </button>
        <span className="lockstep-note">{text('editor.keys')}</span>
      </div>
    </div>
  );
}
