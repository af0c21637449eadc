import * as z from 'zod';
import { InputError } from '../template/input-error.ts';
import type { LockstepOptions } from './public.d.cts';

export type { LockstepOptions };

const schema = z.strictObject({
  id: z.literal('default', 'a site can have only one Lockstep plugin').optional(),
  declaration: z.string().optional(),
  statusRoute: z.union([z.string().min(1), z.literal(false)]).optional(),
  otherDirectives: z.array(z.string()).optional(),
  storageKey: z.string().min(1).optional(),
});

export function parseOptions(options: unknown): LockstepOptions {
  const parsed = schema.safeParse(options);
  if (!parsed.success) throw new InputError(`Lockstep's options are not valid.\n${z.prettifyError(parsed.error)}`);
  return parsed.data;
}
