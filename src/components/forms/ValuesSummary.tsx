import type { ReactNode } from 'react';
import type { Placeholder } from '../../template/declaration.ts';
import { invalidFields, meets, useReader } from '../state/reader.ts';
import { text, usePlural } from '../text.tsx';
import { Conditional } from '../When.tsx';
import { fieldAnchor, useJumpToField } from './field-jump.ts';
import { ValuesActions } from './ValuesActions.tsx';

export function ValuesSummary(): ReactNode {
  const reader = useReader();
  const { declaration, values } = reader;
  const plural = usePlural();
  const missing = declaration.placeholders.filter(({ name, when }) => meets(reader, when) && !values[name]).length;
  return (
    <div className="lockstep-summary" data-complete={missing === 0 || undefined}>
      <p className="lockstep-summary__count" aria-live="polite">
        {missing === 0 ? text('summary.complete') : plural('summary.missing', missing)}
      </p>
      <dl>
        {declaration.placeholders.map((placeholder) => (
          <Conditional key={placeholder.name} condition={placeholder.when}>
            <SummaryRow placeholder={placeholder} />
          </Conditional>
        ))}
      </dl>
      <ValuesActions />
    </div>
  );
}

function SummaryRow({ placeholder }: { placeholder: Placeholder }): ReactNode {
  const { name, label, secret } = placeholder;
  const reader = useReader();
  const jumpToField = useJumpToField();
  const value = reader.values[name];
  const isInvalid = invalidFields(reader).includes(placeholder);
  return (
    <>
      <dt>
        <a
          href={`#${fieldAnchor(name)}`}
          onClick={(event) => {
            event.preventDefault();
            jumpToField(name, event.currentTarget);
          }}
        >
          {label}
        </a>
      </dt>
      <dd>
        {!value && <span className="lockstep-badge">{text(isInvalid ? 'summary.invalid' : 'summary.unset')}</span>}
        {value && (secret ? text('summary.secretSet') : <code>{value}</code>)}
      </dd>
    </>
  );
}
