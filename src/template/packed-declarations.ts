import type { Declaration } from './declaration.ts';

const LISTS = ['placeholders', 'choices', 'derived', 'conflicts', 'presets'] as const;
type List = (typeof LISTS)[number];

/** A declaration in which a number stands for an entry that has been written out before: the first is 0. */
export type PackedDeclaration = Omit<Declaration, List> & Record<List, (object | number)[]>;

/** Versions of a site mostly declare the same, and every page loads them all. So each entry is written only once. */
export function packDeclarations(declarations: Declaration[]): PackedDeclaration[] {
  const written = new Map<string, number>();
  const pack = (entry: object): object | number => {
    const text = JSON.stringify(entry);
    const earlier = written.get(text);
    if (earlier === undefined) written.set(text, written.size);
    return earlier ?? entry;
  };
  return declarations.map((declaration) => mapEntries(declaration, pack));
}

export function unpackDeclarations(packed: PackedDeclaration[]): Declaration[] {
  const written: object[] = [];
  const unpack = (entry: object | number): object => {
    if (typeof entry === 'number') return written[entry] as object;
    written.push(entry);
    return entry;
  };
  return packed.map((declaration) => mapEntries(declaration, unpack) as Declaration);
}

function mapEntries<Entry extends object | number>(
  declaration: Omit<Declaration, List> & Record<List, Entry[]>,
  change: (entry: Entry) => object | number,
): PackedDeclaration {
  return { ...declaration, ...Object.fromEntries(LISTS.map((list) => [list, declaration[list].map(change)])) };
}
