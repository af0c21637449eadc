import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { compilePage, GERMAN } from './transform.ts';

const DECLARATION = `version: 1
placeholders:
  port: { label: Port, example: 80 }
  api-key: { label: Key, example: abc, secret: true }
choices:
  system: { label: System, options: { linux: { label: Linux } } }
`;
const FORM = '::fields{names="port"}\n\n';
const build = (text, options, more = {}) =>
  compilePage({ 'docs/lockstep.yaml': DECLARATION, 'docs/a.mdx': text, ...more }, 'docs/a.mdx', options);
const buildTranslation = (original, text) =>
  compilePage(
    { 'docs/lockstep.yaml': DECLARATION, 'docs/a.mdx': original, [`${GERMAN}/a.mdx`]: text },
    `${GERMAN}/a.mdx`,
  );

const handling = (hNameOf) => () => (tree) =>
  visit(tree, (node) => {
    const hName = node.type.endsWith('Directive') && hNameOf(node.name);
    if (hName) node.data = { hName };
  });

const SLIPS = [
  ':::ipucu\nx\n:::',
  ':::cheklist{#a}\n- x\n:::',
  '::: warning Title',
  '::note',
  '::youtube[Watch]{id=abc}',
  '::download[Get]{url="a.zip"}',
  ':::when{os=mac}\nx\n:::',
  '<Download href="a.zip" />',
  '<Choice name="colour" />',
  '<Field name="a" />',
  'Send `<API_KEY>`.',
  '```text output=json\n{}\n```',
];

describe.each(SLIPS)('%j', (slip) => {
  it('compiles as without the plugin on a page that does not use Lockstep', async () => {
    expect((await build(slip)).code).toBe((await build(slip, { hasLockstep: false })).code);
  });

  it('fails a page that does', async () => {
    await expect(build(FORM + slip)).rejects.toThrow('docs/a.mdx:3: ');
  });

  it('fails a translation only if its original uses Lockstep', async () => {
    expect((await buildTranslation('Plain.', FORM + slip)).code).toContain('<LockstepFields');
    await expect(buildTranslation(FORM, FORM + slip)).rejects.toThrow(`${GERMAN}/a.mdx:3: `);
  });
});

it.each([
  '::fields{names="unheard-of"}',
  '<Fields names="prt" />',
  ':::when{sytem=linux}\nx\n:::',
  '```sh cell=a\n```\n\n```text output=b\n```',
  'Use `<port>` and `<api-kee>`.',
  '[Open](https://example.org/?key=<api-key>)',
])('fails %j with no other sign of Lockstep', async (text) => {
  await expect(build(text)).rejects.toThrow(/docs\/a\.mdx:\d: /);
});

it('warns of a near miss, and is silent about what Docusaurus reports itself', async () => {
  const { warnings } = await build(':::cheklist\nx\n:::\n\n:::ipucu\nx\n:::\n\n<Field />');
  expect(warnings).toMatch(/^.WARNING. Lockstep: docs\/a\.mdx:1: .*"cheklist"\. Did you mean "checklist"\?.*\n$/);
});

it('warns of one of its tags that cannot work, unless the site has a tag of that name', async () => {
  expect((await build('<Checklist />')).warnings).toMatch(/needs the attribute "id".*otherDirectives/);
  expect((await build('<Checklist />', { otherNames: ['Checklist'] })).warnings).toBe('');
});

it("takes a placeholder as no claim to the page's directives, and names it with the ways out", async () => {
  expect((await build('`<port>`\n\n:::ipucu\nx\n:::\n\n```text output=json\n```')).code).not.toContain('Lockstep');
  await expect(build('`<some-file>`\n\n`<port>`')).rejects.toThrow(/<port> at line 3.*placeholders: false.*"pages"/);
});

it.each([
  ['its front matter', '---\nplaceholders: false\n---\n\n`<port>` `<api-kee>`', {}],
  ['the fence', '```sql no-placeholders\nSELECT <port>, <api-kee>\n```', {}],
  ['the declaration', '`<port>` `<api-kee>`', { 'docs/lockstep.yaml': `${DECLARATION}pages: [guides]` }],
])('looks for no placeholders where %s says so', async (_, text, more) => {
  expect((await build(text, {}, more)).warnings).toBe('');
});

it("opts a translation out with its original's front matter", async () => {
  const { code } = await buildTranslation('---\nplaceholders: false\n---\n', '`<port>` `<api-kee>`');
  expect(code).toContain('<LockstepPlaceholderScope>');
});

it('keeps the footnotes of a page that opts out, and the spaces between its blocks, inside its scope', async () => {
  const page =
    '---\nplaceholders: false\n---\n\nexport const a = 1;\n\n<b>A</b>\n\n<b>B</b>\n\nC[^1]\n\n[^1]: `<port>`';
  const [{ code }, plain] = [await build(page), await build(page, { hasLockstep: false })];
  const [, content] = /<LockstepPlaceholderScope>(.*)<\/LockstepPlaceholderScope>/.exec(code);
  expect(content).toContain('<port>');
  expect(plain.code).toContain(`return <>${content}</>`);
});

it('leaves the names in otherDirectives alone, even its own', async () => {
  const text = `${FORM}::youtube[Watch]{id=abc}\n\n::notebook\n\n<Download href="a.zip" />`;
  const { code } = await build(text, { otherNames: ['youtube', 'notebook', 'Download'] });
  expect(code.match(/<Lockstep\w+/g)).toEqual(['<LockstepFields']);
});

it('leaves a directive to the remark plugin that handles it', async () => {
  const sitePlugins = [handling((name) => name !== 'fields' && 'aside')];
  const { code } = await build(`${FORM}::youtube{id=abc}\n\n::notebook`, { sitePlugins });
  expect(code.match(/<(Lockstep\w+|_components\.aside)/g)).toHaveLength(3);
  expect(code).not.toContain('LockstepNotebook');
});

it('takes its directives back from a plugin that handles all alike, on its own pages only', async () => {
  const sitePlugins = [handling((name) => name)];
  expect((await build(`${FORM}:::goals\nx\n:::`, { sitePlugins })).code).toContain('<LockstepGoals');
  expect((await build(':::goals\nx\n:::', { sitePlugins })).code).not.toContain('Lockstep');
});

it('needs no declaration for a checklist', async () => {
  const { code } = await compilePage({ 'docs/a.mdx': ':::checklist{#a}\n- x\n:::' }, 'docs/a.mdx');
  expect(code).toContain('<LockstepChecklistItem');
});
