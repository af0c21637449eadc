import { expect, it } from 'vitest';
import { withoutDiacritics } from '../../src/plugin/search/diacritics.ts';
import { searchSections } from '../../src/plugin/search/sections.ts';

it('cuts a page at its headings and leaves out the controls', () => {
  const html = `<nav>Menu</nav><div class="theme-doc-markdown"><header><h1>Top</h1></header><p>one</p><p>two</p>
    <div><h2 id="next">Next step<a class="hash-link">#</a></h2><div data-when-os="a b">th<b>ree</b></div><button>Run</button></div></div>`;
  expect(searchSections(html)).toEqual([
    { anchor: '', title: 'Top', words: ['Top', 'one', 'two'], conditional: [] },
    { anchor: 'next', title: 'Next step', words: ['Next', 'step', 'three'], conditional: [[2, 3, { os: ['a', 'b'] }]] },
  ]);
});

it('carries a condition across the headings inside it', () => {
  const html = `<div class="theme-doc-markdown"><h1>Top</h1><div data-when-os="a"><p>one</p><h2 id="x">Two</h2><p>three</p></div><p>four</p></div>`;
  expect(searchSections(html).map(({ conditional }) => conditional)).toEqual([
    [[1, 2, { os: ['a'] }]],
    [[0, 2, { os: ['a'] }]],
  ]);
});

it('spells words as they are typed without diacritics', () => {
  const words = ['Hasło', 'Kullanıcı', 'İşlem', 'Größe', 'ligação', 'учётной'];
  expect(words.map(withoutDiacritics)).toEqual(['haslo', 'kullanici', 'islem', 'grosse', 'ligacao', 'учетной']);
});
