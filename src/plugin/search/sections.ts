import { load } from 'cheerio';
import { splitNames } from '../../template/choices.ts';
import type { Condition } from '../../template/declaration.ts';

export interface SearchSection {
  anchor: string;
  title: string;
  /** The title, then the text. */
  words: string[];
  /** Runs of words that show only under a condition: the first word's index, the index after the last, and it. */
  conditional: [number, number, Condition][];
}

/** The controls' own words, which stand in most sections and would find them all. */
const NOT_CONTENT = [
  '.hash-link',
  'button',
  'dialog',
  '.lockstep-output',
  '.lockstep-summary',
  '.lockstep-stale',
  '.lockstep-cell-step__bar',
  '.lockstep-presets__custom',
  '.lockstep-choice__reason',
  '.lockstep-needs-script',
  '.lockstep-needs-runner',
  '.lockstep-no-script',
].join();
const WHEN = 'data-when-';
// Private-use characters carry the page's structure, which may sit at any depth, into its text.
const [HEADING, OPEN, CLOSE] = ['\ue000', '\ue001', '\ue002'];
const BLOCKS = 'p, li, div, br, label, legend, figure, th, td, .lockstep-note, .lockstep-preset > span';

/** Cuts a built docs page at its headings, so that a search lands on a section and not just on the page. */
export function searchSections(html: string): SearchSection[] {
  const $ = load(html);
  const page = $('.theme-doc-markdown');
  page.find(NOT_CONTENT).remove();
  page.find(BLOCKS).before(' ').after(' ');
  const wordsOf = (text: string): string[] => text.split(/[\s\u200b]+/).filter(Boolean);
  const headings = page.find('h1, h2, h3').toArray();
  const found = headings.map((heading) => ({ anchor: $(heading).attr('id') ?? '', title: wordsOf($(heading).text()) }));
  const conditions = page
    .find('*')
    .toArray()
    .flatMap((element) => {
      const marks = Object.entries(element.attribs).filter(([name]) => name.startsWith(WHEN));
      if (marks.length === 0) return [];
      $(element).before(` ${OPEN} `).after(` ${CLOSE} `);
      return [Object.fromEntries(marks.map(([name, options]) => [name.slice(WHEN.length), splitNames(options)]))];
    });
  $(headings).text(` ${HEADING} `);

  const sections: SearchSection[] = [];
  const open: { from: number; condition: Condition }[] = [];
  for (const word of wordsOf(page.text())) {
    const section = sections.at(-1);
    if (word === HEADING) {
      // A condition around a heading ends one section and goes on in the next.
      for (const run of open) {
        if (section && run.from < section.words.length)
          section.conditional.push([run.from, section.words.length, run.condition]);
        run.from = 0;
      }
      const { anchor = '', title = [] } = found[sections.length] ?? {};
      sections.push({ anchor, title: title.join(' '), words: title, conditional: [] });
    } else if (word === OPEN) {
      open.push({ from: section?.words.length ?? 0, condition: conditions.shift() ?? {} });
    } else if (word === CLOSE) {
      const { from = 0, condition = {} } = open.pop() ?? {};
      section?.conditional.push([from, section.words.length, condition]);
    } else section?.words.push(word);
  }
  return sections;
}
