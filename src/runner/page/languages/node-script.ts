import { parse } from '@babel/parser';

type Program = ReturnType<typeof parse>['program'];
type Statement = Program['body'][number];
type ImportStatement = Extract<Statement, { type: 'ImportDeclaration' }>;

interface Span {
  start?: number | null;
  end?: number | null;
}

interface Edit extends Span {
  text: string;
}

export function parseCell(code: string): Program {
  return parse(code, { sourceType: 'unambiguous', allowAwaitOutsideFunction: true, allowUndeclaredExports: true })
    .program;
}

/**
 * A cell with `import` and `export` as a plain script, whose names the next cell can see. Every line stays in its
 * place. The driver provides `__lockstep`.
 */
export function asScript(code: string): string {
  const program = parseCell(code);
  const edits = [...program.body.flatMap(statementEdits), ...expressionEdits(program)];
  return edits
    .sort((one, other) => (other.start ?? 0) - (one.start ?? 0))
    .reduce((script, { start, end, text }) => {
      const lineEnds = script.slice(start ?? 0, end ?? 0).replace(/[^\n]/g, '');
      return script.slice(0, start ?? 0) + text + lineEnds + script.slice(end ?? 0);
    }, code);
}

function statementEdits(statement: Statement): Edit[] {
  const { start, end, type } = statement;
  if (type === 'ImportDeclaration') return [{ start, end, text: importAsConstants(statement) }];
  if (type === 'ExportAllDeclaration') return [{ start, end, text: ';' }];
  if (type !== 'ExportNamedDeclaration' && type !== 'ExportDefaultDeclaration') return [];
  const { declaration } = statement;
  if (!declaration) return [{ start, end, text: ';' }];
  const declaresName = type === 'ExportNamedDeclaration' || ('id' in declaration && declaration.id);
  const ownStart = (declaration.extra?.parenStart as number | undefined) ?? declaration.start;
  return [{ start, end: ownStart, text: declaresName ? ';' : ';module.exports.default = ' }];
}

function importAsConstants({ source, specifiers, attributes }: ImportStatement): string {
  const nameOf = (node: { name: string } | { value: string }): string => ('name' in node ? node.name : node.value);
  const bindings = specifiers.map((specifier) => {
    const local = specifier.local.name;
    if (specifier.type === 'ImportNamespaceSpecifier') return { local };
    return { local, name: specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default' };
  });
  const names = bindings.flatMap(({ name }) => name ?? []);
  const options = { with: Object.fromEntries((attributes ?? []).map(({ key, value }) => [nameOf(key), value.value])) };
  const loaded = `(await __lockstep.loadNames(...${JSON.stringify([source.value, names, options])}))`;
  const constants = bindings.map(
    ({ local, name }) => `const ${local} = ${loaded}${name ? `[${JSON.stringify(name)}]` : ''};`,
  );
  return constants.join(' ') || `;${loaded};`;
}

/** `import(…)` and `import.meta`, at any depth. */
function expressionEdits(node: unknown): Edit[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, start, end, meta } = node as Span & { type?: string; meta?: { name: string } };
  if (type === 'Import') return [{ start, end, text: '__lockstep.load' }];
  if (type === 'MetaProperty' && meta?.name === 'import') return [{ start, end, text: '__lockstep.meta' }];
  return Object.values(node).flatMap(expressionEdits);
}
