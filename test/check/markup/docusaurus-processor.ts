import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { default: preprocess } = require('@docusaurus/mdx-loader/lib/preprocessor.js');
const { createProcessorUncached } = require('@docusaurus/mdx-loader/lib/processor.js');
const { DEFAULT_PARSE_FRONT_MATTER } = require('@docusaurus/utils');

/** Makes a function that gives Docusaurus' reason for refusing a page. Files that the page names are not looked for. */
export async function docusaurusRefusals({ compatible = true, format = 'mdx' } = {}) {
  const markdownConfig = {
    mdx1Compat: { comments: compatible, admonitions: compatible, headingIds: compatible },
    anchors: { maintainCase: false },
    hooks: { onBrokenMarkdownImages: () => {}, onBrokenMarkdownLinks: () => {} },
  };
  const options = { markdownConfig, admonitions: true, staticDirs: [], siteDir: '/no-site' };
  const processor = await createProcessorUncached({ options, format });
  return async (fileContent: string): Promise<string | undefined> => {
    const filePath = `/no-site/page.${format}`;
    try {
      const { frontMatter } = await DEFAULT_PARSE_FRONT_MATTER({ filePath, fileContent });
      const content = preprocess({ fileContent, filePath, markdownConfig, admonitions: true });
      await processor.process({ content, filePath, frontMatter, compilerName: 'server' });
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  };
}
