import { groupBy } from '../../read/group-by.ts';
import { excerpt } from '../excerpt.ts';
import { KIND_WORDING } from '../overview-wording.ts';
import { KINDS, type Entry, type Kind, type LocaleOverview, type Overview, type PageOverview } from '../overview.ts';
import { fragmentFor } from './locale-table.ts';
import { html, sentence, type Markup } from './markup.ts';

const LINE_BREAK = { markup: '\n' };

function damageItem({ findings }: Entry): Markup {
  const [{ line, message, reason, advice }] = findings;
  const lines = findings.flatMap(excerpt).map((text) => [text, LINE_BREAK]);
  const words = sentence([message, reason, advice].filter(Boolean).join(' '));
  return html`<li>Line ${line}: ${words}${lines.length > 0 && html`<pre>${lines}</pre>`}</li>`;
}

function briefItems(entries: Entry[]): Markup[] {
  const findings = entries.flatMap((entry) => entry.findings);
  return groupBy(findings, ({ message }) => message).map((same) => {
    const lines = [...new Set(same.map(({ line }) => line))];
    return html`<li>Line${lines.length > 1 && 's'} ${lines.join(', ')}: ${sentence(same[0].message)}</li>`;
  });
}

function pageItems({ file, entries }: PageOverview, kind: Kind): Markup {
  const own = entries.filter((entry) => entry.kind === kind);
  return html`<h4>${file}</h4>
    <ul>
      ${kind === 'damaged' ? own.map(damageItem) : briefItems(own)}
    </ul>`;
}

function localeSection({ locale, tally, pages }: LocaleOverview): Markup {
  const lists = KINDS.filter((kind) => tally[kind] > 0).map((kind) => {
    const items = pages.filter((page) => page.tally[kind] > 0).map((page) => pageItems(page, kind));
    return html`<details ${kind === 'damaged' && 'open'}>
      <summary>${KIND_WORDING[kind].title}: ${tally[kind]}</summary>
      <div id="${fragmentFor(locale, kind)}">${items}</div>
    </details>`;
  });
  return html`<h3 id="${fragmentFor(locale)}">${locale}</h3>
    ${lists}`;
}

/** For a reader without JavaScript: damage in full, and the place and message of everything else. */
export function plainList({ locales }: Overview): Markup {
  return html`<div class="plain">
    <p>Filters and full diffs need JavaScript. Lines after - are the original; lines after + are the translation.</p>
    ${locales.filter(({ pages }) => pages.length > 0).map(localeSection)}
  </div>`;
}
