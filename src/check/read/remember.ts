/** Works a value out on first use. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

const REMEMBERED_CHARACTERS = 1_000_000;
const memories: (() => void)[] = [];

/** A page's blocks recur in each locale and each earlier version, and seldom on the next page. */
export const forgetAll = (): void => memories.forEach((forget) => forget());

/** Makes a function that works a value out once for each object. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let known = new WeakMap<Key, Value>();
  // The collector of young objects keeps every value of a weak map, whether or not its key is alive.
  memories.push(() => (known = new WeakMap()));
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** Makes a function that works a value out once for each text and variant, until it holds too much. */
export function memory<Value>(
  limit = REMEMBERED_CHARACTERS,
): (text: string, compute: () => Value, variant?: string) => Value {
  const variants = new Map<string, Map<string, Value>>();
  let characters = 0;
  const forget = (): void => {
    variants.clear();
    characters = 0;
  };
  memories.push(forget);
  return (text, compute, variant = '') => {
    const known = variants.get(variant)?.get(text);
    if (known !== undefined) return known;
    const value = compute();
    if ((characters += text.length) > limit) forget();
    variants.set(variant, (variants.get(variant) ?? new Map<string, Value>()).set(text, value));
    return value;
  };
}
