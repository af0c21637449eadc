import { useId, type ReactNode } from 'react';
import type { StatusSummary } from '../../check/commands/status-types.ts';
import { text } from '../text.tsx';
import { LIST_ID, type Filters } from './filters.ts';
import { kindName } from './KindBadge.tsx';
import { useLocales } from './locales.ts';
import { kindsIn } from './rows.ts';

interface Props {
  summary: StatusSummary;
  filters: Filters;
  onChange(filters: Filters): void;
}

/** It offers only what the site has. */
export function FilterForm({ summary, filters, onChange }: Props): ReactNode {
  const { labelOf } = useLocales();
  const id = useId();
  const locales = summary.locales.map(({ locale }) => locale).sort();

  const choice = (
    name: 'locale' | 'version' | 'cause' | 'rule',
    options: [value: string, label: string][],
  ): ReactNode =>
    options.length > 0 && (
      <div>
        <label htmlFor={id + name}>{text(`status.filter.${name}`)}</label>
        <select
          id={id + name}
          name={name}
          value={filters[name] ?? ''}
          onChange={({ target }) => onChange({ ...filters, [name]: target.value })}
        >
          <option value="">{text('status.all')}</option>
          {options.map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
    );

  return (
    <form
      className="lockstep-filters lockstep-needs-script"
      role="search"
      aria-labelledby={LIST_ID}
      autoComplete="off"
      onSubmit={(event) => event.preventDefault()}
    >
      <div className="lockstep-filters__text">
        <label htmlFor={id}>{text('search.label')}</label>
        <input
          id={id}
          name="text"
          type="search"
          placeholder={text('status.search')}
          spellCheck={false}
          value={filters.text ?? ''}
          onChange={({ target }) => onChange({ ...filters, text: target.value })}
        />
      </div>
      {choice(
        'locale',
        locales.map((locale) => [locale, `${labelOf(locale)} (${locale})`]),
      )}
      {choice(
        'version',
        summary.versions.map(({ name, label }) => [name, label]),
      )}
      {choice(
        'cause',
        kindsIn(summary).map((kind) => [kind, kindName(kind)]),
      )}
      {choice(
        'rule',
        summary.rules.map((rule) => [rule, rule]),
      )}
      <div className="lockstep-filters__actions">
        <label>
          <input
            name="fixable"
            type="checkbox"
            checked={filters.fixable !== undefined}
            onChange={({ target }) => onChange({ ...filters, fixable: target.checked ? 'yes' : '' })}
          />
          {text('status.fixable')}
        </label>
        <button type="button" className="lockstep-link-button" onClick={() => onChange({})}>
          {text('status.clear')}
        </button>
      </div>
    </form>
  );
}
