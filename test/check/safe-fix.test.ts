import { describe, expect, test } from 'vitest';
import { fixed, fixedBlock } from './repository.ts';
import { fence, GERMAN, makeSite, ORIGINAL, page } from './site.ts';

const js = (...lines: string[]) => fence('js', ...lines);

describe('only the characters at fault are mended', () => {
  test.each([
    ['js', 'say("Hello there");', 'say(„Hallo du“);', 'say("Hallo du");'],
    ['js', 'say("Hello");', 'say(„Hallo“); // Gruß', 'say("Hallo"); // Gruß'],
    ['py', 'say("Good day", "Good night")', 'say("Guten Tag", Gute Nacht")', 'say("Guten Tag", "Gute Nacht")'],
    ['js', "say('The time', 1);", "say('L'heure est', 1);", "say('L\\'heure est', 1);"],
    ['js', 'say(`Hello, ${name}!`);', 'say(`Hallo, ${Name}!`);', 'say(`Hallo, ${name}!`);'],
    [
      'java',
      'String a = "My garden";\ngo(a);',
      'String a = "Mein Garten"\ngo(a);',
      'String a = "Mein Garten";\ngo(a);',
    ],
    [
      'py',
      '# Each\nfor a in b:\n    print("It is ready")',
      '# Alle\nfür a in b:\n    print("Es ist fertig")',
      '# Alle\nfor a in b:\n    print("Es ist fertig")',
    ],
    ['js', '// Start\nserver.run();\nwait();', '// Los server.run();\nwait();', '// Los\nserver.run();\nwait();'],
    ['py', 'if a:\n    b() # now\nc()', 'if a:\nb() # jetzt\nc()', 'if a:\n    b() # jetzt\nc()'],
    [
      'js',
      'const rows = [];\nrows.push(1);',
      'const zeilen = [];\nzeilen.drücke(1);',
      'const zeilen = [];\nzeilen.push(1);',
    ],
    ['js', '// Start it\nrun();', '/ Jetzt starten\nrun();', '// Jetzt starten\nrun();'],
    ['py', 'run(1)  # start it\nwait()', 'run(1)  启动服务\nwait()', 'run(1)  # 启动服务\nwait()'],
    ['js', "import qs from 'qs';\ngo(qs);", "'qs' से qs आयात करें;\ngo(qs);", "import qs from 'qs';\ngo(qs);"],
    ['js', 'send({ headers: {} });', 'send({ हेडर: {} });', 'send({ headers: {} });'],
  ])('in %s: %j', async (language, original, translation, expected) => {
    expect(await fixedBlock(language, original, translation)).toBe(fence(language, expected));
  });

  test.each([
    ['``js\ngo(1); // los\n```\n'],
    ['```js\ngo(1); // los\n``\n'],
    ['```js\ngo(1); // los\n'],
    ['go(1); // los\n```\n'],
    ['```js go(1); // los\n```\n'],
  ])('in the fence of %j', async (translation) => {
    const sound = page('Text', js('wait();', 'go(1); // los'));
    const broken = translation.replace('go(1)', 'wait();\ngo(1)');
    expect((await fixed([sound], `Text\n\n${broken}`)).text).toBe(sound);
  });
});

test('a lost block is put back only where its place is certain', async () => {
  const original = page('## A {#a}', 'First this:', js('one();'), 'Then this:', js('two();'), 'Done.');
  const german = (...parts: string[]) => page('## A {#a}', 'Erst das:', js('one();'), 'Dann das:', ...parts);
  expect((await fixed([original], german('Fertig.'))).text).toBe(german(js('two();'), 'Fertig.'));
  expect((await fixed([original], german())).text).toBe(german());
});

describe('an outdated block is merged', () => {
  test('with each comment at its statement', async () => {
    const old = (comment: string) => js('const db = open();', '', `// ${comment}`, 'db.wipe();');
    const updated = (comment: string) =>
      js('const db = open();', '', '// Back up', 'db.backup();', '', `// ${comment}`, 'db.wipe();');
    expect((await fixed([old('Delete'), updated('Delete')], old('Löschen'))).text).toBe(updated('Löschen'));
  });

  test('with a comment that the translator added', async () => {
    const code = (...lines: string[]) => js('const db = open();', ...lines, 'db.wipe();');
    expect((await fixed([code(), code('db.backup();')], code('// Vorsicht'))).text).toBe(
      code('db.backup();', '// Vorsicht'),
    );
  });

  test('with translated text and localised names, also on the lines that changed', async () => {
    const code = (name: string, text: string, comment: string, more: string) =>
      js(
        `const ${name} = open(config);`,
        `${name}.say("${text}"${more}); // ${comment}`,
        ...(more ? [`${name}.close();`] : []),
      );
    const versions = [code('oven', 'It is hot', 'warn', ''), code('oven', 'It is hot', 'warn', ', 2')];
    expect((await fixed(versions, code('ofen', 'Er ist heiß', 'warnen', ''))).text).toBe(
      code('ofen', 'Er ist heiß', 'warnen', ', 2'),
    );
  });

  test('with the new depth of lines that the original has wrapped', async () => {
    const flat = (comment: string) => js('function save() {', '  begin();', `  // ${comment}`, '  write();', '}');
    const wrapped = (comment: string) =>
      js('function save() {', '  begin();', '  if (ready) {', `    // ${comment}`, '    write();', '  }', '}');
    expect((await fixed([flat('Now'), wrapped('Now')], flat('Jetzt'))).text).toBe(wrapped('Jetzt'));
  });

  test('with its marked lines, where a translated comment has moved them', async () => {
    const code = (info: string, comment: string[], ...more: string[]) =>
      fence(info, ...comment, 'const a = open();', ...more, 'a.send(1);');
    const versions = [code('js {3} title="Go"', ['// Open']), code('js {4} title="Go"', ['// Open'], 'a.warm();')];
    const comment = ['// Erst', '// öffnen'];
    expect((await fixed(versions, code('js {4} title="Los"', comment))).text).toBe(
      code('js {5} title="Los"', comment, 'a.warm();'),
    );
  });

  test('after its damage is mended', async () => {
    const code = (size: number, call: string) => js(`const a = open(${size}, mode);`, 'wait(a);', call);
    expect((await fixed([code(1, 'a.send();'), code(2, 'a.send();')], code(1, 'a.send(;'))).text).toBe(
      code(2, 'a.send();'),
    );
  });
});

describe('a block is left, with the reason,', () => {
  const option = (name: string) => page(`Set \`${name}\`.`, js(`cache.start({ size: 10, lazy: true, ${name}: 60 });`));
  const files = (name: string, rest: string[]) =>
    page(
      js(`export function ${name}(text) {`, '  return queue.push(text);', '}'),
      js(`import { ${name} } from './api.js';`, ...rest),
    );
  const [before, after] = [
    files('send', ['for (const row of rows) send(row.title);']),
    files('store', ['mount(body).onIdle(() => store(editor.value), { delay: 500 });']),
  ];
  const message = (text: string, call: string) => js('const a = open(path);', `a.${call}("${text}");`);
  const json = (end: string) => fence('json', '{', `  "port": ${end}`, '}');
  const rewritten = (prose: string, code: string) =>
    page(prose, js('const a = open(path, mode, flags, owner);', 'log(a.name, a.size, a.kind);', code));
  const quoting = (pattern: string) => page('See `<p.*>`.', js(`text.replace(/<p${pattern}>/, tag, once);`));
  const naming = (name: string, size: number) => page(js(`start(${size}, tray, rack);`), `See \`${name}\`.`);
  const states = (code: string, word = 'State') =>
    page(
      js(`const all = { AK: 1, ${code}: 2 };`),
      js('show(all);'),
      fence('text', `${word} AK is one`, `${word} ${code} is two`),
    );
  const hosted = (host: string) => page('Skypack:', js(`import { render, html } from 'https://${host}.dev/solid';`));
  const linked = (locale: string) => fence('bash', `curl --silent --fail https://docs.kiln.org/${locale}/guide.json`);
  const held = (name: string, comment: string) =>
    fence('go', `// ${comment}`, `var ${name} interface{}`, 'load(config, mode, flags, owner)');
  const typed = (name: string, prose: string) => page(fence('go', `type ${name} int`, 'type money float32'), prose);
  const grown = (...lines: string[]) =>
    fence(
      'go',
      'tray := open(path, mode, flags)',
      'defer tray.Close()',
      'log(tray.Name, tray.Size, tray.Kind)',
      ...lines,
    );
  const growth = ['rack, err := tray.Load(first, second)', 'check(rack, err, limit)'];
  const sent = (method: string) => page(fence('sh', `curl /a -X ${method} x=1`), fence('sh', 'curl /b -X PUT -d y=2'));
  const pinned = (version: string, comment: string) =>
    page(
      '## A {#a}',
      js(`use('kiln', '${version}', mode);`),
      '## B {#b}',
      js(`// ${comment} list`, `all(['kiln', '${version}'], flags);`),
    );
  const compared = (word: string) =>
    page(js(`const all = [{ job: '${word}' }];`), js(`all.filter((a) => a.job === '${word}');`));

  test.each([
    ['if the prose needs the old code', [option('maxAge'), option('ttl')], option('maxAge'), 'prose'],
    [
      'if only the translation speaks of it',
      [js('go({ maxAge: 1 });'), js('go({ ttl: 1 });')],
      page('Setze `maxAge`.', js('go({ maxAge: 1 });')),
      'maxAge',
    ],
    ['if a sibling needs the old code', [before, after], before, '`send`'],
    [
      'if translated text was reworded',
      [message('It is hot', 'say'), message('It is cold', 'warn')],
      message('Er ist heiß', 'say'),
      'translated',
    ],
    [
      'if the original has new prose for it',
      [
        rewritten('It opens a file.', 'a.read();'),
        rewritten('A stream is faster for large data.', 'const b = a.stream({ size: 1 });\nb.pipe(out, err);'),
      ],
      rewritten('Es öffnet eine Datei.', 'a.read();'),
      'lockstep diff',
    ],
    [
      'if an import would go that is still needed',
      [js("import { a, b } from 'a';", 'b(a);'), js("import { a } from 'a';", 'b(a);')],
      js("import { a, b } from 'a';", 'b(a);'),
      '`b`',
    ],
    [
      'if its output would stay behind',
      [
        page(js('show(1);'), fence('sh', 'It is 1', 'total=1')),
        page(js('show(2);'), fence('sh', 'It is two', 'total=2,')),
      ],
      page(js('show(1);'), fence('sh', 'Es ist 1', 'total=1')),
      'same example',
    ],
    [
      'if the original once held the translation',
      [js('// 打开', 'open(1);'), js('// Open it', 'open(2);')],
      js('// 打开', 'open(1);'),
      'translated',
    ],
    ['if the prose quotes the old code', [quoting('.*'), quoting('.+')], quoting('.*'), 'speaks of'],
    [
      'if the prose beside it is old',
      [naming('abc', 1), naming('abd', 1), naming('abd', 2)],
      naming('abc', 1),
      'names other code',
    ],
    ['if a block near it shows the old value', [states('AR'), states('AZ')], states('AR', 'Staat'), 'Another block'],
    [
      'if mending would undo an update',
      [js('load(name, { oldType: 1 });', 'wait(1);'), js('load(name, { type: 1 });', 'sleep(2, clock, timer);')],
      js('load(name, { type: 1 });', 'wait(1;'),
      'bring back',
    ],
    [
      'if the translator added a comma',
      [fence('go', 'Save(&User{', '  Name: a', '})')],
      fence('go', 'Save(&User{', '  Name: a,', '})'),
      'on purpose',
    ],
    ['if a member may be meant', [js('show(state.wontUpdate, 1);')], js('show(state.bleibtGleich, 1);'), 'on purpose'],
    ['if the prose has a word of the old code', [hosted('skypack'), hosted('unpkg')], hosted('skypack'), 'speaks of'],
    ["if an address would lose the reader's language", [linked('de'), linked('en')], linked('de'), 'language'],
    ['if an operand may be meant', [fence('bash', 'git merge topic')], fence('bash', 'git merge vétva'), 'on purpose'],
    ['if a made-up name may be meant', [js('lib.doFancyStuff(1);')], js('lib.facaAlgoDoido(1);'), 'on purpose'],
    ['if a comment names what would go', [held('a', 'any'), held('v', 'any')], held('a', 'a nimmt alles'), 'comment'],
    [
      'if prose with no spaces names it',
      [typed('ages', 'A type.'), typed('age', 'A type.')],
      typed('ages', '类型ages很好'),
      'ages',
    ],
    ['if no parser vouches for a large update', [grown(), grown(...growth)], grown(), 'too much'],
    ['if the original has a rare spacing', [sent('PUT-d')], sent('PUT -d'), 'own mistake'],
    [
      'if a far block keeps the old value',
      [pinned('rc', 'Old'), pinned('final', 'New')],
      pinned('rc', 'Alt'),
      'Another block',
    ],
    [
      "if only the original's text explains a new word",
      [page('# A', js('go({ a: 1 });'), '# B'), page('# A', js('go({ a: 1, eager: 1 });'), '# B', 'See `eager`.')],
      page('# A', js('go({ a: 1 });'), '# B'),
      'explains `eager`',
    ],
    [
      'if a picture shows the old code',
      [page(js('draw(1, tray);'), '![](one.png)'), page(js('draw(2, tray);'), '![](two.png)')],
      page(js('draw(1, tray);'), '![](one.png)'),
      'picture',
    ],
    [
      'if its lines have moved to a block that is missing',
      [
        fence('sh', '$ kiln list --all', 'name: rye'),
        page(fence('sh', 'kiln list --all'), fence('yaml', 'name: rye', 'size: 2')),
      ],
      fence('sh', '$ kiln list --all', 'name: rye'),
      'moved',
    ],
    [
      'if the original has split an operator',
      [fence('go', 'ok := a ! = nil')],
      fence('go', 'ok := a != nil'),
      'own mistake',
    ],
    [
      'if a phrase is in another script now',
      [fence('go', 'run(a)', '### Task Plan')],
      fence('go', 'run(a)', '### 计划'),
      'on purpose',
    ],
    [
      "if a line of the translator's would go",
      [fence('yaml', '# The oven', 'kind: Oven', 'size: 2')],
      fence('yaml', 'cat <<EOF | kiln up -f -', '# Der Ofen', 'kind: Oven', 'size: 2', 'EOF'),
      'would lose',
    ],
    [
      "if a command of the translator's would go",
      [fence('sh', 'kiln show --web')],
      fence('sh', 'kiln show', '# Oder', 'kiln show --web'),
      'translator',
    ],
    [
      'if the original has run two lines together',
      [fence('sh', 'git clone https://example.com/kilncd kiln')],
      fence('sh', 'git clone https://example.com/kiln', 'cd kiln'),
      'translator',
    ],
    [
      'if the original has lost indentation',
      [fence('yaml', 'metadata:', 'name: oven', 'size: 2')],
      fence('yaml', 'metadata:', '  name: oven', 'size: 2'),
      'own mistake',
    ],
    ['if the result would not parse', [json('80'), json('81,')], json('80'), 'parse'],
    ['if a value would then differ from the data', [compared('baker')], compared('Bäcker'), 'Bäcker'],
    ['if its words may be meant', [js('tracer.span("checkout");')], js('tracer.span("Kasse");'), 'on purpose'],
  ])('%s', async (_, versions, translation, reason) => {
    expect(await fixed(versions, translation)).toEqual({ text: translation, why: expect.stringContaining(reason) });
  });
});

describe('with no history, a fix never', () => {
  test.each([
    [
      'moves a comment',
      js('open();', '// Back up', 'backup();', '// Delete', 'wipe();'),
      js('open();', '// Löschen', 'wipe();'),
    ],
    ['resets the language', fence('html', '<html lang="en"></html>'), fence('html', '<html lang="de"></html>')],
    [
      'swaps values back',
      fence('jsx', 'a = <p>{b} bought {c}.</p>;'),
      fence('jsx', 'a = <p>{c} wurde von {b} gekauft.</p>;'),
    ],
    ['undoes a localised name', js('let total = 1;', 'use(total);'), js('let summe = 1;', 'use(summe);')],
  ])('%s', async (_, original, translation) => {
    const site = makeSite({ [ORIGINAL]: original, [GERMAN]: translation });
    await site.check({ fix: true });
    expect(site.read(GERMAN)).toBe(translation);
  });

  test('leaves marks or indentation behind', async () => {
    const original = fence('js {4}', 'function save() {', '  begin();', '  if (ready) {', '    write();', '  }', '}');
    const site = makeSite({
      [ORIGINAL]: original,
      [GERMAN]: fence('js {3}', 'function save() {', '  begin();', '  write();', '}'),
    });
    await site.check({ fix: true });
    expect(site.read(GERMAN)).toBe(original);
  });
});

test('a dry run gives the diff of the real one, and writes nothing', async () => {
  const site = makeSite({ [ORIGINAL]: js('go(1);'), [GERMAN]: js('go(1;') });
  const { patch, summary } = await site.check({ fix: true, dryRun: true });
  expect(patch).toBe(`--- a/${GERMAN}\n+++ b/${GERMAN}\n@@ -1,3 +1,3 @@\n \`\`\`js\n-go(1;\n+go(1);\n \`\`\`\n`);
  expect([site.read(GERMAN), summary.errors, summary.fixed]).toEqual([js('go(1;'), 1, 0]);
  await expect(site.check({ dryRun: true })).rejects.toThrow('give both');
});

describe('a difference that nothing explains', () => {
  const [original, other] = [js("load('registry', 1);"), js("load('./registry', 1);")];

  test('is left, since the original may be the one that is wrong', async () => {
    expect(await fixed([original], other)).toEqual({ text: other, why: expect.stringContaining('corrected it') });
  });

  test('is mended if it is a word that the original never has', async () => {
    expect((await fixed([original], js("lade('registry', 1);"))).text).toBe(original);
  });
});

test('a translated id that served as the title stays as the title', async () => {
  const site = makeSite({ [ORIGINAL]: '---\nid: ovens\n---\n', [GERMAN]: '---\nid: Öfen\n---\n' });
  await site.check({ fix: true });
  expect(site.read(GERMAN)).toBe('---\nid: ovens\ntitle: Öfen\n---\n');
});

test("a title that a translator added is not taken for the original's lost property", async () => {
  const translation = '<Note title="Achtung">Heiß</Note>\n';
  expect((await fixed(['<Note type="danger">Hot</Note>\n'], translation)).text).toBe(translation);
});
