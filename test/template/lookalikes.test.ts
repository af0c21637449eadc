import { expect, it } from 'vitest';
import { findPlaceholders } from '../../src/template/find-placeholders.ts';
import { parseDeclaration } from '../../src/template/parse-declaration.ts';

const names = ['port', 'host', 'server', 'item', 'name', 'input', 'source', 'label', 'api-url'];
const declaration = parseDeclaration({
  version: 1,
  placeholders: Object.fromEntries(names.map((name) => [name, { label: name, example: 'x' }])),
});

// «name» is a placeholder, and <name> is not.
it.each([
  ['xml', '<server><port>80</port></server>'],
  ['', '<server><port>80</port></server>'],
  ['xml', '<host>«port»</host>'],
  ['xml', '<host>«port»</host>\n<port>80</port>'],
  ['xml', '<port>«port»</port><port>«port»</port>'],
  ['xml', '<host kind="a">https://«host»:«port»/</host>'],
  ['xml', '<port>\n  «port»\n</port>'],
  ['xml', '<server>\n  <id>«server»</id>\n</server>'],
  ['xml', '<item><item>1</item></item>'],
  ['xml', '<a url="«api-url»" port=\'«port»\'/>'],
  ['xml', '<port number="«port»">80</port>'],
  ['xml', '<server>\n  <port>80</port>\n  ...'],
  ['xml', '<url>\n  «host»«port»\n</url>'],
  ['xml', '<path>«source»</path>'],
  ['html', '<input>'],
  ['html', '<p>Hello «name» <input></p>'],
  ['html', '<label>Name <input value="«input»">'],
  ['html', '<video><source></video>'],
  ['jsx', 'const a = <item>{name}</item>; listen(«port»); f("«input»")'],
  ['tsx', 'return <form><input></form>'],
  ['js', 'node.innerHTML = "<form><input></form>"'],
  ['bash', "curl «host»:«port» -d '<port>80</port>' < «input»"],
  ['bash', 'echo "«port»" "<port>80</port>"'],
  ['bash', 'createdb db_«name» Server«port» app«name»'],
  ['java', 'List<item> all = new Bag<item>(); String db = "db_«name»";'],
  ['java', 'static <item> void add(Map<String, Box<item>> all) { listen(«port»); }'],
  ['rust', 'let all: Vec<port> = read::<port>();'],
  ['kotlin', 'fun <item> first() = «port»'],
  ['ts', 'useState<item>("user«name»", db_«name», `Server«port»`)'],
  ['cpp', 'std::unique_ptr<item> one;'],
  ['yaml', 'type: array<item>\nname: db«name»'],
  ['sql', 'SELECT * FROM sales«name»'],
  ['', 'Result<item>'],
  ['', 'db_«name» v«port» /list«name» List«api-url»'],
])('tells placeholders from tags and type parameters in %s: %j', (language, marked) => {
  const code = marked.replaceAll('«', '<').replaceAll('»', '>');
  const expected = Array.from(marked.matchAll(/«/g), ({ index }) => index);
  expect(findPlaceholders(code, declaration, language).map(({ start }) => start)).toEqual(expected);
});
