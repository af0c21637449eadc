import type { Values } from '../../template/declaration.ts';
import { useReader } from '../state/reader.ts';
import { createStore } from '../state/store.ts';

/** The values as they would be if the reader kept what stands in the open editor. They are never saved from here. */
export const preview = createStore<{ values?: Values }>({});

export function useShownValues(): Values {
  const { values } = useReader();
  return preview.use().values ?? values;
}
