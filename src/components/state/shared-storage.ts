// Every version of the docs reads and writes one stored state. None may spoil what only another understands.
import { isOption } from '../../template/choices.ts';
import type { Choices, Declaration, Values } from '../../template/declaration.ts';
import { declaredPlaceholder } from '../../template/lookup.ts';

/** All choices are stored, because a missing one means the declared default. An option of another version stays. */
export function choicesToStore(all: Declaration[], shown: Declaration, stored: Choices, choices: Choices): Choices {
  const ofOtherVersions = Object.entries(stored).filter(
    ([name, option]) => !isOption(shown, name, option) && all.some((other) => isOption(other, name, option)),
  );
  return { ...stored, ...choices, ...Object.fromEntries(ofOtherVersions) };
}

/** An empty entry removes its value. So goes a value that was stored before it became a secret in every version. */
export function valuesToStore(all: Declaration[], stored: Values, entered: Values): Values {
  const isSecretEverywhere = (name: string): boolean => {
    const declared = all.flatMap((declaration) => declaredPlaceholder(declaration, name) ?? []);
    return declared.length > 0 && declared.every(({ secret }) => secret);
  };
  const values = Object.entries({ ...stored, ...entered });
  return Object.fromEntries(values.filter(([name, value]) => value.trim() && !isSecretEverywhere(name)));
}
