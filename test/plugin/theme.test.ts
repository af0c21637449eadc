import { join } from 'node:path';
import { expect, it } from 'vitest';
import { componentLists, tagsIn } from '../../src/plugin/site-components.ts';
import { themeAliases } from '../../src/plugin/theme-parts.ts';
import { writeSite } from './transform.ts';

it("finds a site's global components, also those that it spreads in, and takes no sentence for one", () => {
  const dir = writeSite({
    'src/theme/MDXComponents.js': `import * as all from '@site/src/parts';
      import Link from '../link';
      // When, if ever, a page needs one
      export default { ...all, Download: Link, 'Choice': () => <b>Fields of ours</b> };`,
    'src/parts/index.ts': "export { default as Flow } from './flow';\nexport function Goals() {}",
    'src/link.js': 'export const Presets = 1;',
  });
  const lists = componentLists({ '@theme/MDXComponents': join(dir, 'src/theme/MDXComponents.js') }, dir);
  expect(lists.flatMap(tagsIn)).toEqual(['Download', 'Link', 'Choice', 'Flow', 'Goals']);
});

it.each([
  ["inside the site's wrapper", "import Stock from '@theme-original/CodeInline';", '@theme-original', 'theme.js'],
  ["around the site's ejected copy", "import Link from '@theme-original/CodeInlineLink';", '@theme', 'site.js'],
])('goes %s, and adds no part that the themes lack', (_, code, alias, stock) => {
  const dir = writeSite({ 'site.js': code });
  const aliases = { '@theme-original/CodeInline': join(dir, 'theme.js'), '@theme/CodeInline': join(dir, 'site.js') };
  expect(themeAliases(aliases)).toEqual({
    '@lockstep-stock/CodeInline$': join(dir, stock),
    [`${alias}/CodeInline`]: expect.stringMatching(/CodeInline.index\.tsx$/),
  });
});
