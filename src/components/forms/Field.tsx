import useIsBrowser from '@docusaurus/useIsBrowser';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Placeholder } from '../../template/declaration.ts';
import { setInput, setRevealed, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import { fieldAnchor, focusInView, jump } from './field-jump.ts';
import { FieldBody } from './FieldBody.tsx';

export function Field({ placeholder }: { placeholder: Placeholder }): ReactNode {
  const { name } = placeholder;
  const { inputs, values, revealed } = useReader();
  const { name: target, origin } = jump.use();
  const control = useRef<HTMLInputElement>(null);
  const isTarget = target === name;

  useEffect(() => {
    // A jump from another page arrives before this field exists.
    if (!isTarget || origin) return;
    control.current?.focus();
    jump.set({ name: undefined });
  }, [isTarget, origin]);

  function goBack(): void {
    if (origin) focusInView(origin);
    jump.set({ name: undefined, origin: undefined });
  }

  return (
    <FieldBody
      placeholder={placeholder}
      input={inputs[name] ?? placeholder.default ?? ''}
      values={values}
      onInput={(input) => setInput(name, input)}
      isRevealed={revealed.includes(name)}
      onReveal={(isRevealed) => setRevealed(name, isRevealed)}
      anchor={fieldAnchor(name)}
      control={{ ref: control, name, disabled: !useIsBrowser() }}
    >
      {isTarget && origin && (
        <button type="button" className="lockstep-link-button" onClick={goBack}>
          {text('field.backToCode')}
        </button>
      )}
    </FieldBody>
  );
}
