import type { Choice, Declaration } from './declaration.ts';

/** Passes each text of a declaration, with its id, through `translate`. */
export function translateDeclaration(
  declaration: Declaration,
  translate: (id: string, text: string) => string,
): Declaration {
  const texts = (id: string, { label, help }: { label: string; help?: string }): { label: string; help?: string } => ({
    label: translate(`${id}.label`, label),
    ...(help && { help: translate(`${id}.help`, help) }),
  });
  return {
    ...declaration,
    placeholders: declaration.placeholders.map((placeholder) => ({
      ...placeholder,
      ...texts(`field.${placeholder.name}`, placeholder),
      rules: placeholder.rules.map((rule) => ({ ...rule, message: translate(`rule.${rule.id}`, rule.message) })),
    })),
    choices: declaration.choices.map((choice) => ({
      ...choice,
      ...texts(`choice.${choice.name}`, choice),
      options: choice.options.map((option) => ({
        ...option,
        ...texts(`choice.${choice.name}.${option.value}`, option),
      })) as Choice['options'],
    })),
    conflicts: declaration.conflicts.map((conflict) => ({
      ...conflict,
      message: translate(`conflict.${conflict.id}`, conflict.message),
    })),
    presets: declaration.presets.map((preset) => ({
      ...preset,
      ...texts(`preset.${preset.name}`, preset),
      ...(preset.needs && { needs: translate(`preset.${preset.name}.needs`, preset.needs) }),
      ...(preset.billed && { billed: translate(`preset.${preset.name}.billed`, preset.billed) }),
    })),
  };
}

/** Every text of a declaration that a translator has to translate, by id. */
export function declarationMessages(declaration: Declaration): Record<string, string> {
  const messages: Record<string, string> = {};
  translateDeclaration(declaration, (id, text) => (messages[id] = text));
  return messages;
}
