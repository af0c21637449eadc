import type { CheckResult } from '../../types.ts';
import type { ReportContext } from '../context.ts';
import { failsCheck } from '../outcome.ts';
import { headline, sinceNote } from '../overview-wording.ts';
import { toOverview, type Overview } from '../overview.ts';
import { caveats, nextCommands, verdict } from '../summary.ts';
import { readAssets } from './assets.ts';
import { filterForm } from './filter-form.ts';
import { localeTable } from './locale-table.ts';
import { html, jsonInScript, sentence, type Markup } from './markup.ts';
import { plainList } from './plain-list.ts';
import { toReportData } from './report-data.ts';

function nextSteps(result: CheckResult, selection: string[]): Markup | false {
  const steps = nextCommands(result, selection).map(
    ([command, effect]) => html`<li><code>${command}</code> ${effect}.</li>`,
  );
  return (
    steps.length > 0 &&
    html`<h2>Next</h2>
      <ul class="next">
        ${steps}
      </ul>`
  );
}

/** The plain list comes into view only where the script does not run. */
function pageList(overview: Overview): Markup {
  return html`<h2 id="pages" tabindex="-1">Pages, worst first</h2>
    <div id="browser" hidden>
      ${filterForm(overview)}
      <p id="matches" role="status"></p>
      <div id="list"></div>
      <button type="button" id="more"></button>
    </div>
    <noscript>${plainList(overview)}</noscript>`;
}

/** The whole result as one file that loads nothing. */
export function formatHtml(result: CheckResult, context: ReportContext, strict = false): string {
  const { summary, findings } = result;
  const overview = toOverview(result);
  const { style, script, policy } = readAssets();
  const title = headline(result, strict);
  const notes = [sinceNote(summary) ?? [], caveats(result)].flat();
  const data = jsonInScript(toReportData(overview.pages, summary.canonicalLocale, context));
  // Apart from the template, where a formatter would add whitespace that the policy's hashes do not cover.
  const styleTag = { markup: `<style>${style}</style>` };
  const scriptTags = {
    markup: `<script type="application/json" id="data">${data.markup}</script><script type="module">${script}</script>`,
  };
  const page = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="referrer" content="no-referrer" />
        <title>${title} · Lockstep</title>
        ${styleTag}
      </head>
      <body>
        <header class="${failsCheck(result, strict) ? 'fails' : 'passes'}">
          <p class="maker">Lockstep ${context.version}</p>
          <h1>${title}</h1>
          <p>${verdict(summary)}</p>
          ${notes.map((note) => html`<p class="note">${sentence(note)}</p>`)}
          ${findings.length > 0 && html`<a id="skip" href="#pages">Skip to the pages</a>`}
        </header>
        <main>
          ${localeTable(overview)} ${nextSteps(result, context.selection)} ${findings.length > 0 && pageList(overview)}
        </main>
        ${findings.length > 0 && scriptTags}
      </body>
    </html>`;
  return `${page.markup}\n`;
}
