import useIsBrowser from '@docusaurus/useIsBrowser';
import { useId, type ReactNode } from 'react';
import { conflictIn } from '../../template/choices.ts';
import type { Condition, Conflict } from '../../template/declaration.ts';
import { declaredChoice } from '../../template/lookup.ts';
import { NoScriptNote } from '../NoScriptNote.tsx';
import { setChoices, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';
import { Conditional } from '../When.tsx';

/** What the other choices must be for a conflict to rule out options of this one. */
function conditionOnOthers({ when }: Conflict, name: string): Condition {
  return Object.fromEntries(Object.entries(when).filter(([other]) => other !== name));
}

export function Choice({ name }: { name: string }): ReactNode {
  const { declaration, choices } = useReader();
  const isBrowser = useIsBrowser();
  const id = useId();
  const choice = declaredChoice(declaration, name);
  if (!choice) throw new Error(`Lockstep: the declaration of this page has no choice "${name}".`);
  const conflicts = choice.options.map(({ value }) => conflictIn(declaration, { ...choices, [name]: value }));
  // The static page holds every reason that may be needed, so that none moves the page when React starts.
  const reasons = declaration.conflicts.filter((one) => (isBrowser ? conflicts.includes(one) : name in one.when));
  return (
    <Conditional condition={choice.when}>
      <fieldset className="lockstep-choice" role="radiogroup" disabled={!isBrowser}>
        <legend>{choice.label}</legend>
        {/* Radios group by form, so a choice can stand twice on a page. */}
        <form className="lockstep-choice__options" autoComplete="off" onSubmit={(event) => event.preventDefault()}>
          {choice.options.map(({ value, label, help, legacy }, index) => {
            const conflict = isBrowser ? conflicts[index] : undefined;
            return (
              <label key={value} className="lockstep-choice__option" data-unavailable={conflict?.id}>
                <input
                  type="radio"
                  name={name}
                  value={value}
                  checked={choices[name] === value}
                  disabled={conflict !== undefined}
                  aria-describedby={conflict && `${id}-${conflict.id}`}
                  onChange={() => setChoices({ [name]: value })}
                />
                <span className="lockstep-choice__label">
                  {label} {legacy && <span className="lockstep-badge">{text('choice.legacy')}</span>}
                </span>
                {help && <span className="lockstep-note">{help}</span>}
                {conflict && (
                  <span className="lockstep-badge lockstep-choice__unavailable">{text('choice.unavailable')}</span>
                )}
              </label>
            );
          })}
        </form>
        {reasons.map((conflict) => (
          <Conditional
            key={conflict.id}
            as="p"
            id={`${id}-${conflict.id}`}
            className="lockstep-note lockstep-choice__reason"
            condition={isBrowser ? {} : conditionOnOthers(conflict, name)}
          >
            <b>{text('choice.unavailable')}.</b> {conflict.message}
          </Conditional>
        ))}
        <NoScriptNote id="choice.noScript" />
      </fieldset>
    </Conditional>
  );
}
