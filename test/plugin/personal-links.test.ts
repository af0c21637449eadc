import { evaluate } from '@mdx-js/mdx';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import { expect, it } from 'vitest';
import { remarkPersonalLinks } from '../../src/plugin/remark-personal-links.ts';
import { permissive } from '../template/declare.ts';

const declaration = {
  ...permissive,
  placeholders: [...permissive.placeholders, { ...permissive.placeholders[0], name: 'url', example: 'https://a.test' }],
};
const PersonalLink = ({ href, children }) => createElement('u', null, href, ' ', children);

async function render(value, format = 'mdx') {
  const remarkPlugins = [[remarkPersonalLinks, { pageAt: (file) => ({ file, declaration }) }]];
  const page = await evaluate({ path: 'page.mdx', value }, { ...runtime, remarkPlugins, format });
  const html = renderToStaticMarkup(createElement(page.default, { components: { PersonalLink } }));
  return html
    .replace(/<\/?p>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .trim();
}

it.each([
  ['[a](https://<word>.test/x)', '<u>https://<word>.test/x a</u>'],
  ['[a](<url>)', '<u><url> a</u>'],
  ['[*a*](<url>/<word> "Title")', '<u><url>/<word> <em>a</em></u>'],
  ['[a][id]\n\n[id]: <url>/health', '<u><url>/health a</u>'],
  ['[id]\n\n[id]: <url>', '<u><url> id</u>'],
  ['[a](<other>) [b](<word>)', '<a href="other">a</a> <a href="word">b</a>'],
  ['`[a](<url>/x)`', '<code>[a](<url>/x)</code>'],
])('reads %j in both formats', async (page, html) => {
  expect([await render(page), await render(page, 'md')]).toEqual([html, html]);
});

it('reads a link that is written as a tag', async () => {
  expect(await render('See <a href="<url>/x">a</a>')).toBe('See <u><url>/x a</u>');
});

it('names the file and line of a link with a secret', async () => {
  await expect(render('Text\n\n[a](<url>?key=<api-token>)')).rejects.toThrow('page.mdx:3: <api-token> is a secret');
});
