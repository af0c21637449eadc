/** For each named choice, the options under which something applies. Every named choice must match. */
export type Condition = Record<string, string[]>;

/** A pattern that a value has to match (`must`) or must not match (`mustNot`). */
export interface Requirement {
  id: string;
  must?: string;
  mustNot?: string;
  ignoreCase?: boolean;
  /** Another placeholder, whose value this one should not have. Only for warnings. */
  differsFrom?: string;
  /** A warning is shown, but the value is still used. */
  severity: 'error' | 'warning';
  message: string;
}

/** How to mend what people paste, before the requirements are tested. */
export interface Tidying {
  trim: boolean;
  lowerCase: boolean;
  /** Patterns tried in turn. The group `value` is kept; a group such as `server_domain` fills `server-domain`. */
  extract: string[];
}

export interface Placeholder {
  name: string;
  label: string;
  help?: string;
  /** A valid value: shown as a hint, and used by the runner when the reader gave none. */
  example: string;
  default?: string;
  secret: boolean;
  when: Condition;
  tidy: Tidying;
  rules: Requirement[];
}

export interface ChoiceOption {
  value: string;
  label: string;
  help?: string;
  legacy: boolean;
}

export interface Choice {
  name: string;
  label: string;
  /** The first option is the default. */
  options: [ChoiceOption, ...ChoiceOption[]];
  /** Elsewhere the choice changes nothing. */
  when: Condition;
  /** Its options are fence languages, and a cell in one of them belongs to that option. */
  picksCells: boolean;
}

/** Follows from the choices. A condition names it as it names a choice. */
export interface Derived {
  name: string;
  /** The first whose condition holds is taken. The last has none. */
  options: { value: string; when: Condition }[];
}

/** Options that cannot work together, and so are not offered together. */
export interface Conflict {
  id: string;
  when: Condition;
  message: string;
}

/** A named set of choices. Those that it leaves out stay as they are. */
export interface Preset {
  name: string;
  label: string;
  help?: string;
  needs?: string;
  billed?: string;
  choices: Choices;
  /** A reader who has stored nothing starts here. */
  firstVisit: boolean;
}

export interface Declaration {
  version: 1;
  /** Globs, relative to the declaration's folder. Placeholders are filled in only on these pages; without it, on all. */
  pages?: string[];
  placeholders: Placeholder[];
  choices: Choice[];
  derived: Derived[];
  conflicts: Conflict[];
  presets: Preset[];
}

/** Valid, tidied values by placeholder name. */
export type Values = Record<string, string>;

/** The chosen option by choice name. */
export type Choices = Record<string, string>;
