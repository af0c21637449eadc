import ExecutionEnvironment from '@docusaurus/ExecutionEnvironment';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import { applies, firstVisitChoices, presetOf, withDerived } from '../../template/choices.ts';
import type {
  Choices,
  Condition,
  Conflict,
  Declaration,
  Placeholder,
  Preset,
  Values,
} from '../../template/declaration.ts';
import { declaredPlaceholder } from '../../template/lookup.ts';
import { PRESET_PARAMETER } from '../../template/site-data.ts';
import { NOTHING_STORED, type StoredState } from '../../template/stored-state.ts';
import { acceptedValues, checkValue, isPlainTypo } from '../../template/validate.ts';
import { withoutSecrets } from '../../template/values-file.ts';
import { site } from '../site.ts';
import { declarationAt, declarations, useDeclaration } from '../versions.ts';
import { openingChoices, withPreset } from './opening-choices.ts';
import { choicesToStore, valuesToStore } from './shared-storage.ts';
import { readStorage, updateStorage } from './storage.ts';
import { createStore, type Store } from './store.ts';

export interface ReaderState {
  /** That of the page's version. */
  declaration: Declaration;
  /** What stands in the fields, valid or not. */
  inputs: Record<string, string>;
  /** What may reach code. */
  values: Values;
  /** Without the derived ones: test a condition with `meets`. */
  choices: Choices;
  /** The preset that a link has put on show. It becomes the reader's own when they change something. */
  linked?: { preset: Preset; hidesOwnChoices: boolean };
  /** The conflict that the stored choices had. */
  mended?: Conflict;
  ticks: StoredState['ticks'];
  /** Secrets that the reader has asked to see. */
  revealed: string[];
  isSaved: boolean;
}

type Entered = Pick<ReaderState, 'inputs' | 'values' | 'choices' | 'ticks' | 'revealed'>;

/** Each declaration reads the one stored state in its own way, and so has a state of its own. */
const readers = new Map<Declaration, { blank: Entered; store: Store<ReaderState> }>();

function readerOf(declaration: Declaration): { blank: Entered; store: Store<ReaderState> } {
  const known = readers.get(declaration);
  if (known) return known;
  const values = acceptedValues(declaration, {});
  const blank = { inputs: {}, values, choices: firstVisitChoices(declaration), ticks: {}, revealed: [] };
  const reader = { blank, store: createStore<ReaderState>({ ...blank, declaration, isSaved: true }) };
  readers.set(declaration, reader);
  return reader;
}

/** The state of the page that the browser shows. Every change goes to it. */
let { store } = readerOf(ExecutionEnvironment.canUseDOM ? declarationAt(location.pathname) : declarations[0]);

function show(shown: Store<ReaderState>): void {
  if (shown === store) return;
  store = shown;
  adoptStored();
}

export function useReader(): ReaderState {
  const own = readerOf(useDeclaration()).store;
  useIsomorphicLayoutEffect(() => show(own), [own]);
  return own.use();
}

/** For event handlers. What is rendered takes `useReader`, since the server renders many versions at once. */
export const getReader = (): ReaderState => store.get();

/** Whether a condition, which may name derived choices, holds for a reader. */
export function meets({ declaration, choices }: ReaderState, condition: Condition): boolean {
  return applies(condition, withDerived(declaration, choices));
}

export function placeholderIn(declaration: Declaration, name: string): Placeholder {
  const placeholder = declaredPlaceholder(declaration, name);
  if (!placeholder) throw new Error(`Lockstep: the declaration of this page has no placeholder "${name}".`);
  return placeholder;
}

function update(change: Partial<ReaderState>, persist?: (stored: StoredState) => StoredState): void {
  const { declaration, inputs, choices } = { ...store.get(), ...change };
  // The plugin's style sheet hides what does not apply by these attributes.
  for (const [name, option] of Object.entries(withDerived(declaration, choices))) {
    document.documentElement.setAttribute(`data-choice-${name}`, option);
  }
  if (declaration.choices.length > 0) {
    document.documentElement.setAttribute('data-preset', presetOf(declaration, choices)?.name ?? '');
  }
  const withChoices = (state: StoredState): StoredState =>
    state === NOTHING_STORED
      ? state
      : { ...state, choices: choicesToStore(declarations, declaration, state.choices, choices) };
  const isSaved = persist && updateStorage((stored) => withChoices(persist(stored)));
  store.set({
    ...(persist && { isSaved, mended: undefined }),
    // Where nothing can be saved, the address is all that remembers a link's preset.
    ...(persist && (isSaved || change.choices) && { linked: undefined }),
    ...change,
    values: acceptedValues(declaration, inputs),
  });
}

export function setInput(name: string, input: string): void {
  const { declaration } = store.get();
  const { value, implied } = checkValue(placeholderIn(declaration, name), input);
  update({ inputs: { ...store.get().inputs, ...implied, [name]: input } }, (stored) => {
    // A typo is kept, so that a reload shows its error and does not quietly fall back to a default.
    const entered = withoutSecrets(declaration, { ...implied, [name]: value ?? (isPlainTypo(input) ? input : '') });
    return { ...stored, values: valuesToStore(declarations, stored.values, entered) };
  });
}

function differ(one: Choices, other: Choices): boolean {
  return Object.entries(one).some(([name, option]) => other[name] !== option);
}

export function setChoices(change: Choices): void {
  const { choices } = store.get();
  if (!differ(change, choices)) return;
  const changed = Object.fromEntries(Object.entries(change).filter(([name, option]) => choices[name] !== option));
  update({ choices: { ...choices, ...changed } }, (stored) => ({
    ...stored,
    choices: { ...stored.choices, ...changed },
  }));
}

export function linkedPreset(search: string): Preset | undefined {
  const name = new URLSearchParams(search).get(PRESET_PARAMETER);
  return store.get().declaration.presets.find((preset) => preset.name === name);
}

export function setTick(checklist: string, item: string, isTicked: boolean): void {
  const others = (store.get().ticks[checklist] ?? []).filter((ticked) => ticked !== item);
  const change = { [checklist]: isTicked ? [...others, item] : others };
  update({ ticks: { ...store.get().ticks, ...change } }, (stored) => ({
    ...stored,
    ticks: { ...stored.ticks, ...change },
  }));
}

export function setRevealed(name: string, isRevealed: boolean): void {
  const others = store.get().revealed.filter((revealed) => revealed !== name);
  store.set({ revealed: isRevealed ? [...others, name] : others });
}

/** Whether nothing has been entered since the last reset. */
export function isBlank({ declaration, inputs, choices, ticks }: ReaderState): boolean {
  const { blank } = readerOf(declaration);
  return inputs === blank.inputs && choices === blank.choices && ticks === blank.ticks;
}

/** The placeholders that apply and whose input was refused. */
export function invalidFields(reader: ReaderState): Placeholder[] {
  const { declaration, inputs } = reader;
  return declaration.placeholders.filter(
    (entry) => meets(reader, entry.when) && checkValue(entry, inputs[entry.name] ?? '').problem?.severity === 'error',
  );
}

/** Clears everything, and returns the way back. */
export function reset(): () => void {
  const [before, stored] = [store.get(), readStorage() ?? NOTHING_STORED];
  // Secrets that were typed on the pages of another version go too.
  readers.forEach((other) => other.store !== store && other.store.set(other.blank));
  update(readerOf(before.declaration).blank, () => NOTHING_STORED);
  return () => update({ ...before, linked: undefined }, () => stored);
}

/** Shows a link's preset, or with none the reader's own choices. A link never overwrites what is stored. */
export function showLinked(preset: Preset | undefined): void {
  const { declaration } = store.get();
  const stored = readStorage();
  const isReturning = stored !== undefined && stored !== NOTHING_STORED;
  const { choices: own, mended } = openingChoices(declaration, isReturning ? stored.choices : undefined);
  if (!preset) return update({ choices: own, mended, linked: undefined });
  const choices = withPreset(declaration, own, preset);
  const linked = { preset, hidesOwnChoices: isReturning && differ(choices, own) };
  update({ choices, linked }, stored === NOTHING_STORED ? () => ({ ...stored }) : undefined);
}

function adoptStored(): void {
  const { declaration } = store.get();
  const stored = readStorage();
  if (!stored) return store.set({ isSaved: false });
  // Secrets and unfinished input exist in this tab only, and outlast what another tab saves.
  const unsaved = Object.entries(store.get().inputs).filter(([name, input]) => {
    const placeholder = declaredPlaceholder(declaration, name);
    return placeholder && (placeholder.secret || checkValue(placeholder, input).value === undefined);
  });
  const { choices, mended } = openingChoices(declaration, stored === NOTHING_STORED ? undefined : stored.choices);
  update({
    inputs: { ...Object.fromEntries(unsaved), ...withoutSecrets(declaration, stored.values) },
    ...(!store.get().linked?.hidesOwnChoices && { choices, mended }),
    ticks: stored.ticks,
  });
}

if (ExecutionEnvironment.canUseDOM) {
  adoptStored();
  showLinked(linkedPreset(location.search));
  addEventListener('storage', ({ key }) => (key === null || key === site.storageKey) && adoptStored());
  // A page that comes back from the back/forward cache has missed the storage events.
  addEventListener('pageshow', ({ persisted }) => persisted && adoptStored());
}
