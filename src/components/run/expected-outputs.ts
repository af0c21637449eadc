import { useEffect } from 'react';
import { renderCode } from '../../template/render.ts';
import { useReader } from '../state/reader.ts';
import { createStore } from '../state/store.ts';

/** By cell id, the output block that is on the page now. It need not stand beside its cell, nor in the same `when`. */
const expected = createStore<Record<string, string | undefined>>({});

export function useExpectation(cell: string, output: string): void {
  useEffect(() => {
    expected.set({ [cell]: output });
    return () => expected.set({ [cell]: undefined });
  }, [cell, output]);
}

/** Editors strip spaces at the ends of lines, so those do not count. */
const withoutEndSpaces = (output: string): string => output.replace(/[ \t\r]+$/gm, '').trimEnd();

/** Whether a cell printed what the page shows for it, or `undefined` if the page shows nothing. */
export function useMatch(cell: string, printed: string): boolean | undefined {
  const block = expected.use()[cell];
  const { declaration, values } = useReader();
  if (block === undefined) return undefined;
  return withoutEndSpaces(renderCode(block, 'text', values, declaration).text) === withoutEndSpaces(printed);
}
