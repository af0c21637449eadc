import * as z from 'zod';
import { CAUSES } from '../types.ts';
import { readOwnJson } from './files.ts';
import { invalidConfig, unknownName } from './invalid-config.ts';

const path = z.string().min(1);

/** Editors show the descriptions, from the JSON Schema that is made of this. */
export const configSchema = z
  .strictObject({
    $schema: z.string().describe('Where an editor finds this schema.'),
    version: z.literal(1).describe('The version of this format.'),
    canonical: path.describe('The folder or file of the originals. Goes with "translations".'),
    translations: path.describe('Where the translations are, with {locale} for the locale. Goes with "canonical".'),
    defaultLocale: path.describe("The original's locale, where the site does not show it. Otherwise en."),
    declaration: path.describe('The placeholders and choices. Default: docs/lockstep.yaml, if it exists.'),
    baseline: path.describe('The known findings. Default: lockstep-baseline.json, if it exists.'),
    dialect: z
      .enum(['mdx', 'commonmark'])
      .describe('In commonmark, four spaces turn a fence into text. Default: mdx for Docusaurus and .mdx files.'),
    complete: z.array(path).describe('Locales that must have every page and every UI string.'),
    ignore: z.array(path).describe('Globs or folders, of originals or of translations, that are not checked.'),
    ignoreLanguages: z.array(z.string()).describe('Fence languages that are not compared, such as mermaid.'),
    failOn: z.array(z.enum(CAUSES)).min(1).describe('Only errors with these causes fail the check.'),
    history: z.boolean().describe('With false, Git is not asked whether a finding is only outdated.'),
    rules: z.record(z.string(), z.enum(['error', 'warning', 'off'])).describe('Severities, by rule.'),
  })
  .partial()
  .meta({
    title: 'lockstep.config.json',
    description: 'The settings of lockstep check. Paths are relative to the site.',
  });

export type Config = z.infer<typeof configSchema>;

export function readConfig(file: string): Config {
  const { data, error } = configSchema.safeParse(readOwnJson(file));
  if (data) return data;
  const problems = error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => unknownName('key', key, Object.keys(configSchema.shape)))
      : `${issue.path.join('.') || 'The file'}: ${issue.message}.`,
  );
  throw invalidConfig(file, problems);
}
