import { checkPage, checkWholeSite } from './check-locales.ts';
import { openRun } from './check-page.ts';
import { toEarlier, type EarlierFinding } from './filter/earlier-findings.ts';
import { ALL_KNOWN } from './filter/known-findings.ts';
import { siteAt } from './history/former-site.ts';
import { readBase } from './history/snapshot.ts';
import { acceptedFile } from './records/accepted.ts';
import type { FileResult } from './report/result.ts';
import type { RuleFinding } from './rules/rule.ts';
import { translationsOf, type Site } from './site/site.ts';
import type { SiteOptions } from './types.ts';

/** What a site had already at the merge base with another commit. Files go by today's names. */
export interface Earlier {
  commit: string;
  /** The findings in the files that have changed since, or whose originals have. */
  earlier: EarlierFinding[];
  /** The other files, none of whose findings is new. */
  unchanged: string[];
  /** The findings that belong to no one pair of pages. `today` has the results for each of the site's pages. */
  inWholeSite(today: FileResult[][]): Promise<EarlierFinding[]>;
}

const pageFiles = ({ pages, orphans }: Site): string[] => [
  ...pages.flatMap(({ file, translations }) => [file, ...translations.values()]),
  ...orphans.map(({ file }) => file),
];

export async function findEarlier(site: Site, ref: string, options: SiteOptions): Promise<Earlier> {
  const base = await readBase(site, ref);
  const former = await siteAt(site, base, options);
  const namesToday = new Map(pageFiles(site).map((file) => [base.formerName(file), file]));
  const found: EarlierFinding[] = [];
  function among(findings: RuleFinding[]): RuleFinding[] {
    found.push(...findings.map((finding) => toEarlier(finding, namesToday.get(finding.file) ?? finding.file)));
    return findings;
  }
  const run = { ...openRun(former, { baseline: 'all' }, { history: false }), known: { ...ALL_KNOWN, among } };

  const isUnchanged = (locale: string, file: string): boolean =>
    !base.hasChanged(file) && !base.hasChanged(acceptedFile(site, locale));
  const keepsDeclarations =
    former.declaration === site.declaration && former.frozenDeclarations === site.frozenDeclarations;
  const unchanged = new Set(
    site.pages
      .filter(({ file }) => !base.hasChanged(file) && keepsDeclarations)
      .flatMap((page) => [
        page.file,
        ...translationsOf(site, page).flatMap(([locale, file]) => (isUnchanged(locale, file) ? file : [])),
      ]),
  );
  const then = new Map<string, FileResult[]>();
  for (const page of former.pages) {
    const translations = translationsOf(former, page).map(([, file]) => file);
    const skipped = translations.filter((file) => unchanged.has(file));
    if (!unchanged.has(page.file) || skipped.length < translations.length)
      then.set(page.file, await checkPage(run, page, {}, skipped));
  }
  return {
    commit: base.commit,
    earlier: found.splice(0),
    unchanged: [...unchanged],
    async inWholeSite(today) {
      const isSame = ({ facts }: FileResult): boolean => unchanged.has(facts?.file ?? '');
      const same = new Map(today.map((results, index) => [site.pages[index]?.file, results.filter(isSame)]));
      const pages = former.pages.map(({ file }) => {
        const [checked, known = []] = [then.get(file), same.get(file)];
        return checked ? [...checked, ...known.slice(1)] : known;
      });
      await checkWholeSite(run, pages);
      return found.splice(0);
    },
  };
}
