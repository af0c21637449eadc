import { expect, it } from 'vitest';
import { renderNotebook } from '../../src/template/notebook/notebook.ts';
import { cellsFor } from '../../src/template/outline.ts';
import { buildOutline } from '../../src/tutorial/build-outline.ts';
import { parsePage } from '../../src/tutorial/parse-page.ts';
import { permissive as declaration } from '../template/declare.ts';

const outline = buildOutline(
  parsePage(
    `---
title: Demo
---

Use \`<value>\` at 10:30, as [below](#run). {/* aside */}

::fields{names="value"}

:::page-only
Only on the page.
:::

## Run {/* #run */}

<When system="windows">

:::warning[Careful]
Windows only.
:::

</When>

:::checklist{#steps}
- Sign in: {/* #sign-in */}

  \`\`\`bash
  login <api-token>
  \`\`\`
:::

:::when{system=linux}
\`\`\`scala cell=print
println("<value>")
\`\`\`

\`\`\`text output=print
text
\`\`\`
:::
`,
    'demo.mdx',
  ),
);
const notebook = (values, system, format) =>
  renderNotebook({ outline, declaration, values, choices: { system }, format });

it("writes Databricks' source format with the prose as Markdown cells", () => {
  expect(notebook({ value: '`a"b' }, 'linux', 'scala')).toEqual({
    format: 'scala',
    unfilled: ['api-token'],
    secrets: [],
    text: `// Databricks notebook source
// MAGIC %md
// MAGIC # Demo
// MAGIC
// MAGIC Use \`\` \`a"b \`\` at 10:30, as below.

// COMMAND ----------

// MAGIC %md
// MAGIC ## Run
// MAGIC
// MAGIC - Sign in:
// MAGIC
// MAGIC   \`\`\`bash
// MAGIC   login <api-token>
// MAGIC   \`\`\`

// COMMAND ----------

println("\`a\\"b")
`,
  });
});

it('writes a Scala .ipynb that follows the choices and says which secrets it holds', () => {
  const { text, secrets } = notebook({ 'api-token': 'hush' }, 'windows', 'ipynb');
  const { cells, metadata, nbformat } = JSON.parse(text);
  expect(secrets).toEqual(['api-token']);
  expect([nbformat, metadata['application/vnd.databricks.v1+notebook'].language]).toEqual([4, 'scala']);
  expect(cells.map(({ cell_type }) => cell_type)).toEqual(['markdown', 'markdown']);
  expect(cells[1].source.join('')).toContain('## Run\n\n> **Careful**\n>\n> Windows only.\n\n- Sign in:');
});

it('gives the runner each cell with its line and expected output', () => {
  expect(cellsFor(outline, declaration, { value: 'x' }, { system: 'linux' })).toEqual([
    { id: 'print', language: 'scala', code: 'println("x")', line: 33, expected: { text: 'text', line: 37 } },
  ]);
});
