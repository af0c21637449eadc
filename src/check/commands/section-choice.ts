import { InputError } from '../../template/input-error.ts';
import { nearest } from '../../template/nearest.ts';
import { withSlashes } from '../site/files.ts';
import type { SiteOptions } from '../types.ts';

export interface SectionOptions extends SiteOptions {
  /** Each is `id`, `page#id`, or `page` for all of it; `page` is the original's path. Without any, all are meant. */
  sections?: string[];
}

/** The sections that `--section` names. */
export class SectionChoice {
  private readonly wanted: string[];
  private readonly pagesByName = new Map<string, Set<string>>();

  constructor(wanted: string[] = []) {
    this.wanted = wanted.map((name) => name.replace(/^[^#]*/, withSlashes));
  }

  /** Notes that a section exists, and says whether it was named, comes with its page or all pages, or is left out. */
  offer(file: string, id: string): 'named' | 'included' | undefined {
    const own = file.endsWith('.json') ? [`${file}#${id}`] : [id, `${file}#${id}`];
    for (const name of [...own, file])
      this.pagesByName.set(name, (this.pagesByName.get(name) ?? new Set<string>()).add(file));
    if (own.some((name) => this.wanted.includes(name))) return 'named';
    return this.wanted.length === 0 || this.wanted.includes(file) ? 'included' : undefined;
  }

  /** @throws InputError unless each name fits one page among the sections offered. */
  validate(locale: string): void {
    for (const name of this.wanted) {
      const pages = [...(this.pagesByName.get(name) ?? [])];
      if (pages.length > 1)
        throw new InputError(`${pages.length} pages have a section "${name}". Name one, as in "${pages[0]}#${name}".`);
      if (pages.length === 1) continue;
      const near = nearest(
        name,
        [...this.pagesByName.keys()].filter((other) => other.includes('#') === name.includes('#')),
      );
      throw new InputError(
        `No page translated into "${locale}" has a section "${name}".${near ? ` Did you mean "${near}"?` : ''}`,
      );
    }
  }
}
