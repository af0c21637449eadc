import * as z from 'zod';
import { CAUSES } from '../types.ts';
import { readOwnJson } from './files.ts';
import { invalidConfig, unknownName } from './invalid-config.ts';

const path = z.string().min(1);
const schema = z
  .strictObject({
    $schema: z.string(),
    version: z.literal(1),
    canonical: path,
    translations: path,
    defaultLocale: path,
    declaration: path,
    baseline: path,
    dialect: z.enum(['mdx', 'commonmark']),
    complete: z.array(path),
    ignore: z.array(path),
    ignoreLanguages: z.array(z.string()),
    failOn: z.array(z.enum(CAUSES)).min(1),
    history: z.boolean(),
    rules: z.record(z.string(), z.enum(['error', 'warning', 'off'])),
  })
  .partial();

export type Config = z.infer<typeof schema>;

export function readConfig(file: string): Config {
  const { data, error } = schema.safeParse(readOwnJson(file));
  if (data) return data;
  const problems = error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => unknownName('key', key, Object.keys(schema.shape)))
      : `${issue.path.join('.') || 'The file'}: ${issue.message}.`,
  );
  throw invalidConfig(file, problems);
}
