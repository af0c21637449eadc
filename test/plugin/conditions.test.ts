import { evaluate } from '@mdx-js/mdx';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';
import { expect, it } from 'vitest';
import { remarkLockstep } from '../../src/plugin/remark-lockstep.ts';
import { permissive } from '../template/declare.ts';

const components = {
  When: ({ system, isInline, children }) => createElement(isInline ? 'span' : 'div', { id: system }, children),
  LockstepWhenItem: ({ when, children }) => createElement('li', { id: JSON.parse(when).system }, children),
};

async function render(text) {
  const options = {
    siteDir: '.',
    declarations: () => ({ file: 'lockstep.yaml', current: permissive, versions: [] }),
    otherNames: [],
    sourceOf: (original) => ({ original, isPartial: false, isContent: true }),
  };
  const page = await evaluate(
    { path: 'a.mdx', value: text },
    { ...runtime, remarkPlugins: [[remarkLockstep, options]] },
  );
  return renderToStaticMarkup(createElement(page.default, { components })).replaceAll('\n', '');
}

it('keeps a paragraph of conditional sentences a paragraph, with its spaces', async () => {
  const text = '<When system="linux">A.</When><When system="windows">B.</When> <When system="linux">*C.*</When>';
  expect(await render(`${text}\n\n<When system="linux">D.</When>`)).toBe(
    '<p><span id="linux">A.</span><span id="windows">B.</span> <span id="linux"><em>C.</em></span></p>' +
      '<p><span id="linux">D.</span></p>',
  );
});

it('leaves a condition around blocks a block', async () => {
  expect(await render('<When system="linux">\n\nA.\n\n</When>')).toBe('<div id="linux"><p>A.</p></div>');
});

it('gives an item the condition of its whole text, and not that of a part', async () => {
  expect(await render('1. <When system="linux">A</When> {/* #a */}\n2. B <When system="linux">C</When>')).toBe(
    '<ol><li id="linux"><span id="linux">A</span> </li><li>B <span id="linux">C</span></li></ol>',
  );
});
