/** Remembers a function's value for each object, for as long as that object lives. */
export function memoized<Key extends object, Value>(
  find: (key: Key) => Value,
): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, find(key));
    return values.get(key)!;
  };
}
