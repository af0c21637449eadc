import GithubSlugger from 'github-slugger';
import { plainTitle } from './heading.ts';
import type { Page } from './page.ts';

/** The id of the text above the first subheading. */
export const TOP_SECTION = '_top';

export interface Section {
  /** The heading's explicit id, or else the one that a renderer derives from its text. */
  id: string;
  explicit: boolean;
  title: string;
  line: number;
  endLine: number;
}

export function pageTitle(page: Page): string {
  const [first] = page.headings;
  if (first?.depth === 1) return plainTitle(first.title);
  return /^title *[:=] *(["']?)(.*)\1$/m.exec(page.frontMatter)?.[2] ?? '';
}

/** A page cut at every heading but its title. */
export function splitSections(page: Page): Section[] {
  const slugger = new GithubSlugger();
  const headings = page.headings.slice(page.headings[0]?.depth === 1 ? 1 : 0);
  const starts = headings.map(({ id, title, line }) => {
    const plain = plainTitle(title);
    return { id: id ?? slugger.slug(plain), explicit: id !== undefined, title: plain, line };
  });
  return [{ id: TOP_SECTION, explicit: false, title: pageTitle(page), line: 1 }, ...starts].map(
    ({ id, explicit, title, line }, index) => ({
      id,
      explicit,
      title,
      line,
      endLine: (starts[index]?.line ?? page.lines.length + 1) - 1,
    }),
  );
}
