import * as z from 'zod';
import { RULES } from '../src/check/rules/index.ts';
import { configSchema } from '../src/check/site/config.ts';
import { declarationSchema } from '../src/template/declaration-schema.ts';

/** The checker tests the names of rules in a later stage than it reads its settings. An editor can offer them. */
function withRuleNames(): z.ZodType {
  const { rules } = configSchema.shape;
  const severity = rules.unwrap().valueType;
  const byName = Object.fromEntries(RULES.map(({ name, summary }) => [name, severity.optional().describe(summary)]));
  const named = z
    .strictObject(byName)
    .optional()
    .describe(rules.unwrap().description ?? '');
  return configSchema.extend({ rules: named }).meta({ ...configSchema.meta() });
}

/** The JSON Schemas that the package ships, by file. Draft 7 is the one that every editor reads. */
export function jsonSchemas(): Record<string, object> {
  const toJson = (schema: z.ZodType): object => z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
  return { 'lockstep.schema.json': toJson(declarationSchema), 'lockstep.config.schema.json': toJson(withRuleNames()) };
}
