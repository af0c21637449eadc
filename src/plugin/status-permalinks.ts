import type { AllContent } from '@docusaurus/types';

/** Something that a content plugin gives an address: a doc, a post, a page, a category, a list of tags. */
export interface Permalinked {
  permalink: string;
  /** Relative to the site. */
  file?: string;
  title?: string;
  isUnlisted: boolean;
}

const textOrNothing = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** All that this locale's build publishes. Each plugin shapes its content in its own way, so all of it is searched. */
export function findPermalinks(allContent: AllContent): Permalinked[] {
  const found: Permalinked[] = [];
  const objects = new Set<object>([allContent]);
  for (const object of objects) {
    const { permalink, source, title, draft, unlisted } = object as Record<string, unknown>;
    if (typeof permalink === 'string' && draft !== true) {
      const file = textOrNothing(source)?.replace(/^@site\//, '');
      found.push({ permalink, file, title: textOrNothing(title), isUnlisted: unlisted === true });
    }
    for (const [key, value] of Object.entries(object)) {
      // A `permalink` in front matter is left over from another generator.
      const mayHoldMore = typeof value === 'object' && value && !ArrayBuffer.isView(value) && key !== 'frontMatter';
      if (mayHoldMore) objects.add(value);
    }
  }
  return found;
}
