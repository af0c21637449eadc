import { InputError } from '../template/input-error.ts';
import { hasStores } from './cache/store.ts';
import { unknownName } from './site/invalid-config.ts';
import { OtherThreads } from './threads.ts';
import { CAUSES, type CheckOptions, type CheckResult } from './types.ts';

function validate({ fix, dryRun, updates, updateBaseline, failOn, since }: CheckOptions): void {
  if (dryRun && !fix) throw new InputError('--dry-run shows what --fix would do: give both.');
  if (updates === false && !fix) throw new InputError('--no-updates limits what --fix does: give both.');
  if (dryRun && updateBaseline)
    throw new InputError('--dry-run writes nothing, so it cannot go with --update-baseline.');
  if (since !== undefined && updateBaseline)
    throw new InputError('A baseline holds every finding, so --since cannot go with --update-baseline.');
  const unknown = failOn?.find((cause) => !CAUSES.includes(cause));
  if (unknown !== undefined) throw new InputError(unknownName('cause', unknown, CAUSES));
}

/**
 * Checks a site's translations against their originals.
 * @throws InputError if the options or the config file are invalid, or no pages are found.
 */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  validate(options);
  const others = new OtherThreads(options);
  // Where every page is to be checked, a second thread loads the checker while this one does.
  const isCold = options.since === undefined && (!options.cache || !hasStores(options.dir ?? '.'));
  if (isCold && (options.threads ?? 1) > 1) others.start(1);
  try {
    return await (await import('./check-site.ts')).checkSite(options, others);
  } finally {
    others.dismiss();
  }
}
