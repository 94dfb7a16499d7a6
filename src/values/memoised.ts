/** Works out the value for each key once. */
export function memoised<Key, Value>(valueFor: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, valueFor(key));
    return known.get(key) as Value;
  };
}

export function once<Value>(value: () => Value): () => Value {
  return memoised<void, Value>(value);
}
