import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Node, Parser } from 'web-tree-sitter';
import { packageRoot } from '../../../tutorial/package-root.ts';
import { dependency } from '../dependency.ts';

export type Grammar = 'scala' | 'bash' | 'python';

const parsers = new Map<Grammar, Promise<Parser>>();
let runtime: Promise<typeof import('web-tree-sitter')> | undefined;

/** The package ships the compiled grammars. A checkout that is not built yet has them among its devDependencies. */
function grammarFile(grammar: Grammar): string {
  const name = `tree-sitter-${grammar}`;
  const shipped = join(packageRoot(), 'dist', 'grammars', `${name}.wasm`);
  return existsSync(shipped) ? shipped : dependency.resolve(`${name}/${name}.wasm`);
}

async function loadParser(grammar: Grammar): Promise<Parser> {
  runtime ??= import('web-tree-sitter').then(async (module) => {
    await module.Parser.init();
    return module;
  });
  const { Parser, Language } = await runtime;
  return new Parser().setLanguage(await Language.load(grammarFile(grammar)));
}

function firstError(root: Node): number {
  let node = root;
  for (let child; (child = node.children.find((next) => next.hasError || next.isMissing));) node = child;
  // An error node may start with statements that are fine, and then come the tokens that fit nowhere.
  return (node.children.find((child) => !child.isNamed) ?? node).startIndex;
}

/** The offset of the first syntax error. */
export async function treeSitterError(code: string, grammar: Grammar): Promise<number | undefined> {
  const loading = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, loading);
  const tree = (await loading).parse(`${code}\n`);
  try {
    return tree?.rootNode.hasError ? firstError(tree.rootNode) : undefined;
  } finally {
    tree?.delete();
  }
}
