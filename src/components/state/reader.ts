import ExecutionEnvironment from '@docusaurus/ExecutionEnvironment';
import { firstVisitChoices, presetOf, withDerived } from '../../template/choices.ts';
import type { Choices, Conflict, Placeholder, Preset, Values } from '../../template/declaration.ts';
import { declaredPlaceholder } from '../../template/lookup.ts';
import { PRESET_PARAMETER } from '../../template/site-data.ts';
import { NOTHING_STORED, type StoredState } from '../../template/stored-state.ts';
import { acceptedValues, checkValue, isPlainTypo } from '../../template/validate.ts';
import { withoutSecrets } from '../../template/values-file.ts';
import { declaration, holds, placeholderNamed, site } from '../site.ts';
import { openingChoices, withPreset } from './opening-choices.ts';
import { readStorage, updateStorage } from './storage.ts';
import { createStore } from './store.ts';

export interface ReaderState {
  /** What stands in the fields, valid or not. */
  inputs: Record<string, string>;
  /** What may reach code. */
  values: Values;
  /** Without the derived ones: test a condition with `holds`. */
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

const BLANK = {
  inputs: {},
  values: acceptedValues(declaration, {}),
  choices: firstVisitChoices(declaration),
  ticks: {},
  revealed: [],
};

const store = createStore<ReaderState>({ ...BLANK, isSaved: true });

export const useReader = store.use;
export const getReader = store.get;

function update(change: Partial<ReaderState>, persist?: (stored: StoredState) => StoredState): void {
  const { inputs, choices } = { ...store.get(), ...change };
  // The plugin's style sheet hides what does not apply by these attributes.
  for (const [name, option] of Object.entries(withDerived(declaration, choices))) {
    document.documentElement.setAttribute(`data-choice-${name}`, option);
  }
  document.documentElement.setAttribute('data-preset', presetOf(declaration, choices)?.name ?? '');
  // Whatever is stored holds every choice, because a missing one means the declared default.
  const withChoices = (state: StoredState): StoredState =>
    state === NOTHING_STORED ? state : { ...state, choices: { ...state.choices, ...choices } };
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
  const { value, implied } = checkValue(placeholderNamed(name), input);
  update({ inputs: { ...store.get().inputs, ...implied, [name]: input } }, (stored) => {
    // A typo is kept, so that a reload shows its error and does not quietly fall back to a default.
    const values = { ...stored.values, ...implied, [name]: value ?? (isPlainTypo(input) ? input : '') };
    if (!values[name]?.trim()) delete values[name];
    return { ...stored, values: withoutSecrets(declaration, values) };
  });
}

function differ(one: Choices, other: Choices): boolean {
  return Object.entries(one).some(([name, option]) => other[name] !== option);
}

export function setChoices(change: Choices): void {
  const { choices } = store.get();
  if (differ(change, choices)) update({ choices: { ...choices, ...change } }, (stored) => ({ ...stored }));
}

export function linkedPreset(search: string): Preset | undefined {
  const name = new URLSearchParams(search).get(PRESET_PARAMETER);
  return declaration.presets.find((preset) => preset.name === name);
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
export function isBlank({ inputs, choices, ticks }: ReaderState): boolean {
  return inputs === BLANK.inputs && choices === BLANK.choices && ticks === BLANK.ticks;
}

/** The placeholders that apply and whose input was refused. */
export function invalidFields({ inputs, choices }: ReaderState): Placeholder[] {
  return declaration.placeholders.filter(
    (entry) => holds(entry.when, choices) && checkValue(entry, inputs[entry.name] ?? '').problem?.severity === 'error',
  );
}

/** Clears everything, and returns the way back. */
export function reset(): () => void {
  const [before, stored] = [store.get(), readStorage() ?? NOTHING_STORED];
  update(BLANK, () => NOTHING_STORED);
  return () => update({ ...before, linked: undefined }, () => stored);
}

/** Shows a link's preset, or with none the reader's own choices. A link never overwrites what is stored. */
export function showLinked(preset: Preset | undefined): void {
  const stored = readStorage();
  const isReturning = stored !== undefined && stored !== NOTHING_STORED;
  const { choices: own, mended } = openingChoices(declaration, isReturning ? stored.choices : undefined);
  if (!preset) return update({ choices: own, mended, linked: undefined });
  const choices = withPreset(declaration, own, preset);
  const linked = { preset, hidesOwnChoices: isReturning && differ(choices, own) };
  update({ choices, linked }, stored === NOTHING_STORED ? () => ({ ...stored }) : undefined);
}

function adoptStored(): void {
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
