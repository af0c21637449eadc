// The format of lockstep.yaml. Editors show the descriptions, from the JSON Schema that is made of this.
import * as z from 'zod';

const name = z.string().regex(/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/, 'use lower-case words joined by hyphens');
const text = z.string().min(1);
const scalar = z.union([z.string(), z.number()]).transform(String);
const condition = z.record(name, z.array(name));
const pattern = z.string().superRefine((source, context) => {
  try {
    new RegExp(source, 'u');
  } catch (error) {
    context.addIssue({ code: 'custom', message: (error as Error).message });
  }
});
const label = text.describe('The name that readers see.');
const help = text.optional().describe('A line of help under the label.');

const rule = z
  .strictObject({
    must: pattern.optional().describe('A JavaScript pattern, with the u flag, that the value has to match.'),
    mustNot: pattern.optional().describe('A JavaScript pattern, with the u flag, that the value must not match.'),
    differsFrom: name.optional().describe('Another placeholder, whose value this one should not have. Warnings only.'),
    ignoreCase: z.boolean().optional().describe('Whether the patterns ignore case.'),
    severity: z
      .enum(['error', 'warning'])
      .default('error')
      .describe('After an error the value never reaches code. After a warning it does.'),
    message: text.describe('What a reader is told whose value breaks the rule.'),
  })
  .refine(({ must, mustNot, differsFrom }) => must ?? mustNot ?? differsFrom, 'give "must", "mustNot" or "differsFrom"')
  .refine(({ differsFrom, severity }) => !differsFrom || severity === 'warning', '"differsFrom" must be a warning');

const tidying = z.strictObject({
  trim: z.boolean().default(true).describe('Remove spaces at both ends.'),
  lowerCase: z.boolean().default(false).describe('Turn the value into lower case.'),
  extract: z
    .array(pattern)
    .default([])
    .describe('Patterns tried in turn. The group "value" is kept; a group such as "host_name" fills host-name.'),
});

const placeholder = z.strictObject({
  label,
  help,
  example: scalar.describe(
    "A value that passes the rules: the field's hint, and the runner's value if it has no other.",
  ),
  default: scalar.optional().describe('Used while the field is empty.'),
  secret: z.boolean().default(false).describe('Masked, and kept in memory only.'),
  when: condition.default({}).describe('By choice, the options under which this value is asked for.'),
  tidy: tidying.prefault({}).describe('How to mend what readers paste, before the rules are tested.'),
  rules: z.array(name).default([]).describe('Names of entries under "rules".'),
});

const option = z.strictObject({
  label,
  help,
  legacy: z.boolean().default(false).describe('Marks the option as an old way of doing it.'),
});

const choice = z.strictObject({
  label,
  options: z.record(name, option).describe('By name. The first is the default.'),
  when: condition.default({}).describe('By choice, the options under which this one is asked.'),
  picksCells: z
    .boolean()
    .default(false)
    .describe('The options are fence languages, and a cell in one of them is shown only under that option.'),
});

const conflict = z.strictObject({
  when: condition.describe('By choice, the options that are not offered together.'),
  message: text.describe('Why not.'),
});

const preset = z.strictObject({
  label,
  help,
  needs: text.optional().describe('What a reader must have for this route.'),
  billed: text.optional().describe('What this route costs.'),
  choices: z.record(name, name).describe('By choice, its option. Choices that are left out stay as they are.'),
  firstVisit: z.boolean().default(false).describe('A reader who has stored nothing starts here.'),
});

export const declarationSchema = z
  .strictObject({
    $schema: z.string().optional().describe('Where an editor finds this schema.'),
    version: z.literal(1, 'this release reads version 1').describe('The version of this format.'),
    pages: z
      .array(text)
      .optional()
      .describe(
        "Globs or folders, relative to this file's folder. Placeholders are filled in only on these pages and their " +
          'translations; without the key, on every page. One that starts with ! leaves pages out.',
      ),
    rules: z
      .record(name, rule)
      .default({})
      .describe('What values must look like. Placeholders refer to these by name.'),
    placeholders: z
      .record(name, placeholder)
      .default({})
      .describe('The values that readers type, by the name that stands between < and > in code.'),
    choices: z.record(name, choice).default({}).describe('The choices that readers make, by name.'),
    derived: z
      .record(name, z.record(name, condition))
      .default({})
      .describe('Names that follow from the choices. Each takes its first option whose condition holds.'),
    conflicts: z.record(name, conflict).default({}).describe('Options that cannot work together.'),
    presets: z.record(name, preset).default({}).describe('Named sets of choices.'),
  })
  .meta({ title: 'lockstep.yaml', description: "The placeholders and choices of a site's tutorials." });
