import { checkPage, checkWholeSite } from './check-locales.ts';
import { openRun } from './check-page.ts';
import { readBase, siteAt } from './history/snapshot.ts';
import type { BaselineEntry } from './records/baseline.ts';
import type { FileResult } from './report/result.ts';
import type { PageEntry } from './site/inventory.ts';
import type { Site } from './site/site.ts';

/** What a site had already at the merge base with another commit. */
export interface Earlier {
  commit: string;
  /** The findings on the pages that have changed since. */
  earlier: BaselineEntry[];
  /** The files of the other pages, none of whose findings is new. */
  unchanged: string[];
  /** The findings that belong to no one pair of pages. `today` has the results for each of the site's pages. */
  inWholeSite(today: FileResult[][]): Promise<BaselineEntry[]>;
}

const filesOf = ({ file, translations }: PageEntry): string[] => [file, ...translations.values()];
const entriesIn = (results: FileResult[]): BaselineEntry[] => results.flatMap(({ baselined }) => baselined);

export async function findEarlier(site: Site, ref: string): Promise<Earlier> {
  const base = await readBase(site, ref);
  const run = openRun(siteAt(site, base), { baseline: 'all' }, { history: false });
  const hasChanged = (page: PageEntry): boolean => filesOf(page).some((file) => base.changed.has(file));
  const changed = new Set(site.pages.filter(hasChanged).map(({ file }) => file));
  const then: FileResult[][] = [];
  for (const page of run.site.pages) if (changed.has(page.file)) then.push(await checkPage(run, page, {}));
  return {
    commit: base.commit,
    earlier: entriesIn(then.flat()),
    unchanged: site.pages.filter(({ file }) => !changed.has(file)).flatMap(filesOf),
    async inWholeSite(today) {
      const same = today.filter((_, index) => !changed.has(site.pages[index]?.file ?? ''));
      return entriesIn(await checkWholeSite(run, [...then, ...same]));
    },
  };
}
