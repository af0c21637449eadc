import type { ReactNode } from 'react';
import { splitNames } from '../../template/choices.ts';
import { NoScriptNote } from '../NoScriptNote.tsx';
import { placeholderNamed } from '../site.ts';
import { Conditional } from '../When.tsx';
import { Field } from './Field.tsx';

/** Not a `<form>`: there is nothing to submit, and so no way for a secret to end up in an address. */
export function Fields({ names }: { names: string }): ReactNode {
  return (
    <div className="lockstep-fields">
      {splitNames(names)
        .map(placeholderNamed)
        .map((placeholder) => (
          <Conditional key={placeholder.name} condition={placeholder.when}>
            <Field placeholder={placeholder} />
          </Conditional>
        ))}
      <NoScriptNote id="field.noScript" />
    </div>
  );
}
