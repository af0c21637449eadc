import { useId, type ChangeEvent, type InputHTMLAttributes, type ReactNode, type Ref } from 'react';
import type { Placeholder, Requirement, Values } from '../../template/declaration.ts';
import { checkValue, NOT_HUGE, SINGLE_LINE } from '../../template/validate.ts';
import { RichText, text } from '../text.tsx';
import { isKeystroke, useTyping } from './use-typing.ts';

interface Props {
  placeholder: Placeholder;
  input: string;
  /** The reader's other values, which a rule may compare this one with. */
  values: Values;
  onInput: (input: string) => void;
  isRevealed: boolean;
  onReveal: (isRevealed: boolean) => void;
  /** Says that the reader has finished, so that a problem shows without waiting for a pause. */
  isFinished?: boolean;
  anchor?: string;
  control: InputHTMLAttributes<HTMLInputElement> & { ref: Ref<HTMLInputElement> };
  children?: ReactNode;
}

function messageOf(problem: Requirement): string {
  if (problem === SINGLE_LINE) return text('rule.single-line');
  return problem === NOT_HUGE ? text('rule.not-huge') : problem.message;
}

/** A value's label, input, verdict and help: the same in a form and in the editor that opens in code. */
export function FieldBody(props: Props): ReactNode {
  const { placeholder, input, values, onInput, isRevealed, onReveal, isFinished, anchor, control, children } = props;
  const { label, help, example, secret } = placeholder;
  const id = useId();
  const verdict = checkValue(placeholder, input, values);
  const { value } = verdict;
  const [isTyping, noteKeystroke] = useTyping();
  const problem = isTyping && !isFinished ? undefined : verdict.problem;

  function change({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    // Half a GUID is no mistake yet. A message that is already up stays, so that the page does not jump.
    noteKeystroke(!problem && isKeystroke(nativeEvent as InputEvent));
    onInput(target.value);
  }

  return (
    <div className="lockstep-field" id={anchor} data-state={problem?.severity ?? (value ? 'filled' : 'empty')}>
      <label htmlFor={id}>{label}</label>
      <div className="lockstep-field__control">
        <input
          {...control}
          id={id}
          data-secret={secret || undefined}
          type={secret && !isRevealed ? 'password' : 'text'}
          value={input}
          placeholder={secret ? undefined : (placeholder.default ?? text('field.example', { example }))}
          autoComplete={secret ? 'new-password' : 'off'}
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          aria-invalid={problem?.severity === 'error'}
          aria-describedby={`${id}-message ${id}-help`}
          onChange={change}
        />
        {secret && (
          <button type="button" className="lockstep-button" onClick={() => onReveal(!isRevealed)}>
            {text(isRevealed ? 'field.hide' : 'field.show')} <span className="lockstep-unseen">{label}</span>
          </button>
        )}
      </div>
      <div className="lockstep-field__notes">
        <p id={`${id}-message`} className="lockstep-field__message" aria-live="polite">
          {problem && messageOf(problem)}
          {!problem && !secret && value && value !== input && (
            <RichText id="field.usedAs" slots={{ value: <code>{value}</code> }} />
          )}
        </p>
        <p id={`${id}-help`} className="lockstep-note">
          {help} {secret && text('field.secretNote')}
        </p>
        {children}
      </div>
    </div>
  );
}
