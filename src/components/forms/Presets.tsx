import useIsBrowser from '@docusaurus/useIsBrowser';
import { useId, type ReactNode } from 'react';
import { presetOf } from '../../template/choices.ts';
import type { Preset } from '../../template/declaration.ts';
import { NoScriptNote } from '../NoScriptNote.tsx';
import { RouteProgress } from '../progress/RouteProgress.tsx';
import { useDeclaration } from '../versions.ts';
import { withPreset } from '../state/opening-choices.ts';
import { setChoices, useReader } from '../state/reader.ts';
import { text } from '../text.tsx';

const FACTS = ['needs', 'billed'] as const;

export function Presets(): ReactNode {
  const { presets } = useDeclaration();
  return (
    <div className="lockstep-presets">
      <RouteProgress />
      <fieldset className="lockstep-choice" role="radiogroup" disabled={!useIsBrowser()}>
        <legend>{text('preset.legend')}</legend>
        <form className="lockstep-presets__cards" autoComplete="off" onSubmit={(event) => event.preventDefault()}>
          {presets.map((preset) => (
            <PresetCard key={preset.name} preset={preset} />
          ))}
        </form>
        <p className="lockstep-presets__custom">{text('preset.custom')}</p>
        <NoScriptNote id="preset.noScript" />
      </fieldset>
    </div>
  );
}

function PresetCard({ preset }: { preset: Preset }): ReactNode {
  const { declaration, choices } = useReader();
  const id = useId();
  const titles = { needs: text('preset.needs'), billed: text('preset.billed') };
  const facts = FACTS.filter((fact) => preset[fact]);
  return (
    <label className="lockstep-choice__option lockstep-preset">
      <input
        type="radio"
        name="preset"
        value={preset.name}
        checked={presetOf(declaration, choices) === preset}
        aria-labelledby={id}
        aria-describedby={['help', ...facts].map((part) => `${id}-${part}`).join(' ')}
        onChange={() => setChoices(withPreset(declaration, choices, preset))}
      />
      <span id={id} className="lockstep-choice__label">
        {preset.label}
      </span>
      <span id={`${id}-help`} className="lockstep-preset__help">
        {preset.help}
      </span>
      {facts.map((fact) => (
        <span key={fact} id={`${id}-${fact}`} className="lockstep-preset__fact">
          <b>{titles[fact]}</b> <span>{preset[fact]}</span>
        </span>
      ))}
    </label>
  );
}
