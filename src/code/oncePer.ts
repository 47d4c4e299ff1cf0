/** `compute`, run at most once for each object. */
export function oncePer<Key extends object, Result>(compute: (key: Key) => Result) {
  const results = new WeakMap<Key, Result>();
  return (key: Key): Result => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}
