import { expect, it } from 'vitest';
import { assertWellAuthored, authoringProblems, listProblems } from '../../src/tutorial/authoring-problems.ts';
import { parsePage } from '../../src/tutorial/parse-page.ts';
import { permissive } from '../template/declare.ts';

const parse = (body) => parsePage(`# Title\n\n${body}\n`, 'a.mdx');
const problems = (body) => listProblems('a.mdx', authoringProblems(parse(body), permissive)).join('\n');

it.each([
  [':::cheklist{#a}\n- x\n:::', 'a.mdx:3: There is no directive "cheklist". Did you mean "checklist"?'],
  [':::warnig\nx\n:::', 'Did you mean "warning"?'],
  ['<Feilds names="word" />', 'a.mdx:3: There is no component <Feilds>. Did you mean <Fields>?'],
  ['::fields{names="word api-tokn"}', 'a.mdx:3: There is no placeholder "api-tokn". Did you mean "api-token"?'],
  ['<Choice name="sistem" />', 'There is no choice "sistem". Did you mean "system"?'],
  ['::choice{nam=system}', 'Did you mean "name"?'],
  [':::when{system=linus}\nx\n:::', 'has no option "linus". Did you mean "linux"?'],
  [':::when{sytem=linux}\nx\n:::', 'Did you mean "system"?'],
  [':::when system=linux\nx\n:::', 'not read as a directive'],
  ['::goals', 'three colons'],
  [':::checklist\n- x\n:::', 'needs the attribute "id"'],
  [':::checklist{#a}\n- x {/* #b */}\n- y {/* #b */}\n:::', 'a.mdx:5: An earlier item already has the id "b".'],
  ['```js\n1\n"<api-tokn>"\n```', 'a.mdx:5: There is no placeholder <api-tokn>. Did you mean "api-token"?'],
  ['Use `<word>` and `<far-away-name>`.', 'There is no placeholder <far-away-name>. The nearest is'],
  ['```sql\nSELECT <value>\n```', 'a.mdx:4: <value> cannot be placed safely here'],
  ['```sh cell=one mustfail\n```', 'Did you mean "must-fail"?'],
  ['```scala cell=one\n```\n\n```text output=onr\n```', 'Did you mean "one"?'],
])('fails %j with its line and the way out', (body, message) => expect(problems(body)).toContain(message));

it.each([
  'At 10:30, see a:b.',
  ':::note[Title]\nx\n:::',
  'Run `tool <some-file>`.',
  'import Download from \'./mine\';\n\n<Download size="2" />',
  '{/* lockstep-ignore placeholder-undeclared */}\n\n```text\n<word> <some-file>\n```',
  '```js no-placeholders\n"<word> <api-tokn>"\n```',
  "import Setup from './_setup.md';\n\n```text output=in-partial\n```",
  '## Old style {#old}\n\n<!-- a comment -->',
])('accepts %j', (body) => expect(problems(body)).toBe(''));

it('passes over what may be a directive or tag of the site where no build can tell, and over nothing else', () => {
  const load = (body) => () => assertWellAuthored(parse(body), 'a.mdx', permissive);
  expect(load('::youtube[Watch]{id=abc}\n\n<Download href="/a.zip" />')).not.toThrow();
  expect(load(':::when{sytem=linux}\nx\n:::')).toThrow('a.mdx:3:');
});
