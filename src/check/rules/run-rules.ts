import { perObject } from '../read/remember.ts';
import type { PagePair } from '../compare/compare-pages.ts';
import type { Document, Unreadable } from '../read/document.ts';
import { invalidConfig, unknownName } from '../site/invalid-config.ts';
import type { Site } from '../site/site.ts';
import type { Severity } from '../types.ts';
import type { PageFacts } from './facts.ts';
import { describeUnreadable, fileUnreadable } from './file-unreadable.ts';
import { findUntranslated } from '../compare/untranslated.ts';
import { proseUntranslated } from './markup/prose-untranslated.ts';
import { RULES } from './index.ts';
import type { Draft, FileDraft, Rule, RuleFinding } from './rule.ts';

const NAMES = RULES.map(({ name }) => name);

const activeRules = perObject(({ config: { rules = {} }, configFile }: Site): Rule[] => {
  const unknown = Object.keys(rules).filter((name) => !NAMES.includes(name));
  if (unknown.length > 0)
    throw invalidConfig(
      configFile,
      unknown.map((name) => unknownName('rule', name, NAMES)),
    );
  return RULES.filter(({ name }) => rules[name] !== 'off');
});

function stamp(site: Site, rule: Rule, draft: FileDraft): RuleFinding {
  const configured = site.config.rules?.[rule.name] as Severity | undefined;
  // In Node 20, a spread that gains properties is ten times as slow.
  return Object.assign({}, draft, { rule, severity: configured ?? draft.severity ?? rule.severity });
}

async function runOnPage(
  site: Site,
  place: Pick<RuleFinding, 'file' | 'locale' | 'originalFile'>,
  run: (rule: Rule) => Draft[] | Promise<Draft[]> | undefined,
): Promise<RuleFinding[]> {
  const findings: RuleFinding[] = [];
  for (const rule of activeRules(site)) {
    const drafts = run(rule);
    if (!drafts) continue;
    for (const draft of Array.isArray(drafts) ? drafts : await drafts)
      findings.push(stamp(site, rule, Object.assign({}, draft, place)));
    if (rule.alone && findings.length > 0) break;
  }
  return findings;
}

export const findInUnreadable = (site: Site, unreadable: Unreadable): RuleFinding[] =>
  activeRules(site).includes(fileUnreadable) ? [stamp(site, fileUnreadable, describeUnreadable(unreadable))] : [];

export const findInSite = (site: Site): RuleFinding[] =>
  activeRules(site).flatMap((rule) => rule.site?.(site).map((draft) => stamp(site, rule, draft)) ?? []);

export const findAcrossPages = (site: Site, pages: PageFacts[]): RuleFinding[] =>
  activeRules(site).flatMap((rule) => rule.across?.(site, pages).map((draft) => stamp(site, rule, draft)) ?? []);

export function findInOriginal(site: Site, original: Document): Promise<RuleFinding[]> {
  const { file, locale } = original;
  return runOnPage(site, { file, locale }, (rule) => rule.original?.(original, site));
}

export function findInTranslation(pair: PagePair): Promise<RuleFinding[]> {
  const { file, locale, page } = pair.translation;
  const isCopy = page === pair.original.page;
  const isUntranslated = activeRules(pair.site).includes(proseUntranslated) && findUntranslated(pair).isWholePage;
  // An older text of the original is to be replaced as a whole, so how its prose differs is no news.
  const isAboutProse = ({ severity, ruleset = 1 }: Rule): boolean => severity === 'warning' && ruleset > 1;
  const isNeedless = (rule: Rule): boolean => !rule.inCopies && (isCopy || (isUntranslated && isAboutProse(rule)));
  const run = (rule: Rule): Draft[] | Promise<Draft[]> | undefined =>
    isNeedless(rule) ? undefined : rule.translation?.(pair);
  return runOnPage(pair.site, { file, locale, originalFile: pair.original.file }, run);
}
