import type { ReactNode } from 'react';
import { splitNames } from '../../template/choices.ts';
import { NoScriptNote } from '../NoScriptNote.tsx';
import { placeholderIn } from '../state/reader.ts';
import { useDeclaration } from '../versions.ts';
import { Conditional } from '../When.tsx';
import { Field } from './Field.tsx';

/** Not a `<form>`: there is nothing to submit, and so no way for a secret to end up in an address. */
export function Fields({ names }: { names: string }): ReactNode {
  const declaration = useDeclaration();
  return (
    <div className="lockstep-fields">
      {splitNames(names)
        .map((name) => placeholderIn(declaration, name))
        .map((placeholder) => (
          <Conditional key={placeholder.name} condition={placeholder.when}>
            <Field placeholder={placeholder} />
          </Conditional>
        ))}
      <NoScriptNote id="field.noScript" />
    </div>
  );
}
