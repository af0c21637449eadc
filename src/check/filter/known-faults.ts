import type { Verdicts } from '../cause/find-causes.ts';
import { outdated, type Verdict } from '../cause/verdict.ts';
import type { RuleFinding } from '../rules/rule.ts';

function without(verdict: Verdict, known: RuleFinding[]): Verdict {
  const { basis, faults } = verdict;
  const rest = faults?.filter(
    (fault) => !known.some(({ line, subject }) => line === fault.line && subject === fault.subject),
  );
  if (!basis || !rest) return verdict;
  if (rest.length > 0) return { ...verdict, faults: rest };
  return basis.until ? { ...outdated(basis.until), basis } : { cause: 'localised', basis };
}

/**
 * A block that is damaged and also old or localised is reported by its damage alone. Where that is known already,
 * what is new about the block is its age or its localisation.
 */
export function withoutKnownFaults(verdicts: Verdicts, known: RuleFinding[]): Verdicts {
  if (known.length === 0) return verdicts;
  const revised = new Map([...new Set(verdicts.values())].map((verdict) => [verdict, without(verdict, known)]));
  return new Map([...verdicts].map(([finding, verdict]) => [finding, revised.get(verdict) ?? verdict]));
}
