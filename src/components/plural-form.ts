/** The order in which a message lists the forms that its language has. */
const CATEGORIES: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Picks one of a message's forms, which "|" parts. The last stands in for any that are left out. */
export function pluralForm(message: string, count: number, language: string): string {
  const rules = new Intl.PluralRules(language);
  const used = rules.resolvedOptions().pluralCategories;
  const index = CATEGORIES.filter((category) => used.includes(category)).indexOf(rules.select(count));
  const forms = message.split('|');
  return forms[Math.min(index, forms.length - 1)] ?? message;
}
