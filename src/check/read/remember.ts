/** Works a value out on first use. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** A page's blocks recur in each locale and each earlier version, and seldom on the next page. */
const REMEMBERED_CHARACTERS = 400_000;

/** Makes a function that works a value out once for each text, and forgets the texts that were not seen of late. */
export function memory<Value>(): (text: string, compute: () => Value) => Value {
  let [recent, older] = [new Map<string, Value>(), new Map<string, Value>()];
  let characters = 0;
  return (text, compute) => {
    if (recent.has(text)) return recent.get(text) as Value;
    const value = older.has(text) ? (older.get(text) as Value) : compute();
    characters += text.length;
    if (characters > REMEMBERED_CHARACTERS) [older, recent, characters] = [recent, new Map(), 0];
    recent.set(text, value);
    return value;
  };
}
