import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compile } from '@mdx-js/mdx';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { onTestFinished, vi } from 'vitest';
import { remarkTransformPlugin } from '../../src/plugin/mdx-loaders.ts';
import { readDeclarations } from '../../src/plugin/site-declarations.ts';

export const GERMAN = 'i18n/de/docusaurus-plugin-content-docs/current';

export function writeSite(files) {
  const dir = mkdtempSync(join(tmpdir(), 'lockstep-plugin-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), text);
  }
  return dir;
}

/** Compiles one file of a site as a build would, with a docs rule such as Docusaurus makes. */
export async function compilePage(files, file, { otherNames = [], sitePlugins = [], hasLockstep = true } = {}) {
  const siteDir = writeSite(files);
  const options = { remarkPlugins: sitePlugins, isMDXPartial: (path) => path.includes('/_') };
  const include = [`${GERMAN}/`, 'docs/'].map((folder) => join(siteDir, folder));
  const module = { rules: [{ include, use: [{ loader: '/mdx-loader/index.js', options }] }, undefined] };
  const declarations = () => readDeclarations(siteDir, 'docs/lockstep.yaml', false);
  const settings = { siteDir, localizationDir: join(siteDir, 'i18n/de'), declarations, otherNames, dependencies: [] };
  if (hasLockstep) remarkTransformPlugin(settings).apply({ options: { module } });
  const { beforeDefaultRemarkPlugins = [], remarkPlugins, rehypePlugins } = module.rules[0].use[0].options;
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  try {
    const code = await compile(
      { path: join(siteDir, file), value: files[file] },
      {
        jsx: true,
        rehypePlugins,
        remarkPlugins: [...beforeDefaultRemarkPlugins, remarkFrontmatter, remarkGfm, remarkDirective, ...remarkPlugins],
      },
    );
    return { code: String(code), warnings: stderr.mock.calls.join('') };
  } finally {
    stderr.mockRestore();
  }
}
