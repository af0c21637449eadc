import Interpolate from '@docusaurus/Interpolate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import codeTranslations from '@generated/codeTranslations';
import type { ReactNode } from 'react';
import type english from '../../i18n/en/code.json';
import { pluralForm } from './plural-form.ts';

type WithoutPrefix<Key> = Key extends `lockstep.${infer Id}` ? Id : never;

/** Every text lives in i18n/<locale>/code.json, the English one too. */
export type TextId = WithoutPrefix<keyof typeof english>;

type Slots = Record<string, string | number>;

function template(id: TextId): string {
  return codeTranslations[`lockstep.${id}`] ?? id;
}

function fill(message: string, slots: Slots): string {
  return message.replace(/\{(\w+)\}/g, (slot, name: string) => String(slots[name] ?? slot));
}

export function text(id: TextId, slots: Slots = {}): string {
  return fill(template(id), slots);
}

/** The form is chosen before the slots are filled, since a reader's value may hold the "|" that parts the forms. */
export function usePlural(): (id: TextId, count: number, slots?: Slots) => string {
  const { currentLocale, localeConfigs } = useDocusaurusContext().i18n;
  // Docusaurus goes by the locale's name, but `pt` has the rules of Brazil, where 0 is singular.
  const language = localeConfigs[currentLocale]?.htmlLang ?? currentLocale;
  return (id, count, slots) => fill(pluralForm(template(id), count, language), { ...slots, count });
}

/** A text whose slots hold elements. */
export function RichText({ id, slots }: { id: TextId; slots: Record<string, ReactNode> }): ReactNode {
  return <Interpolate values={slots}>{template(id)}</Interpolate>;
}
