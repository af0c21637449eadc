import { KIND_WORDING } from '../overview-wording.ts';
import type { Kind, LocaleOverview, Overview } from '../overview.ts';
import { html, visible, type Markup } from './markup.ts';

/** The fragment that sets the filters. Without JavaScript it is the id of those findings' list. */
export function fragmentFor(locale: string, kind?: Kind): string {
  const narrowed: Record<string, string> = kind === 'warning' ? { severity: kind } : kind ? { cause: kind } : {};
  return new URLSearchParams({ locale: visible(locale), ...narrowed }).toString();
}

function countCell({ locale, tally }: LocaleOverview, kind: Kind): Markup {
  if (tally[kind] === 0) return html`<td class="none">0</td>`;
  const label = `${tally[kind]} ${KIND_WORDING[kind].title.toLowerCase()} in ${locale}`;
  return html`<td>
    <a class="badge ${kind}" href="#${fragmentFor(locale, kind)}" aria-label="${label}">${tally[kind]}</a>
  </td>`;
}

function translatedCell({ isOriginal, checked, untranslated }: LocaleOverview): Markup {
  if (isOriginal) return html`<td class="none">the original</td>`;
  const all = checked + untranslated;
  return html`<td>${checked} of ${all} <progress aria-hidden="true" value="${checked}" max="${all}"></progress></td>`;
}

function localeRow(row: LocaleOverview, kinds: Kind[]): Markup {
  const name = row.pages.length > 0 ? html`<a href="#${fragmentFor(row.locale)}">${row.locale}</a>` : row.locale;
  return html`<tr>
    <th scope="row">${name}</th>
    ${kinds.map((kind) => countCell(row, kind))}${translatedCell(row)}
  </tr>`;
}

export function localeTable({ locales, kinds }: Overview): Markup {
  const headings = ['Locale', ...kinds.map((kind) => KIND_WORDING[kind].title), 'Pages translated'];
  const legend = kinds.map(
    (kind) =>
      html`<dt><span class="badge ${kind}">${KIND_WORDING[kind].title}</span></dt>
        <dd>${KIND_WORDING[kind].meaning}</dd>`,
  );
  return html`<h2 id="locales">Locales</h2>
    <div class="glance">
      <div class="scrolls" role="region" aria-labelledby="locales" tabindex="0">
        <table>
          <thead>
            <tr>
              ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${locales.map((locale) => localeRow(locale, kinds))}
          </tbody>
        </table>
      </div>
      ${kinds.length > 0 && html`<dl class="legend">${legend}</dl>`}
    </div>`;
}
