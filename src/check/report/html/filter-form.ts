import { findingsOn, type Overview } from '../overview.ts';
import { html, type Markup } from './markup.ts';

function choice(name: string, label: string, values: string[]): Markup {
  const options = [...new Set(values)].map((value) => html`<option value="${value}">${value}</option>`);
  return html`<div>
    <label for="${name}">${label}</label
    ><select id="${name}" name="${name}">
      <option value="">All</option>
      ${options}
    </select>
  </div>`;
}

/** It offers only what the report has. */
export function filterForm({ pages, kinds }: Overview): Markup {
  const findings = pages.flatMap(findingsOn);
  const causes = kinds.filter((kind) => kind !== 'warning');
  return html`<form role="search" aria-label="Filters" autocomplete="off">
    <div class="search">
      <label for="text">Search</label>
      <input id="text" name="text" type="search" placeholder="A file, a message or code" spellcheck="false" />
    </div>
    ${choice('locale', 'Locale', pages.map(({ locale }) => locale).sort())} ${choice('cause', 'Cause', causes)}
    ${choice('severity', 'Severity', findings.map(({ severity }) => severity).sort())}
    ${choice('rule', 'Rule', findings.map(({ rule }) => rule).sort())}
    ${choice('fixable', 'Mended by --fix', ['yes', 'no'])}
    <button type="button" id="clear">Clear</button>
  </form>`;
}
