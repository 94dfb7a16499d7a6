/**
 * Remembers a value for each object that is met more than once. Most of what is personal is met only once, and to
 * keep it, even weakly, would carry it into the old generation of the heap and slow a batch by a fifth.
 */
export class Recurring<Key extends object, Value> {
  private readonly values = new WeakMap<Key, Value | undefined>();

  get(key: Key): Value | undefined {
    return this.values.get(key);
  }

  offer(key: Key, value: Value): Value {
    this.values.set(key, this.values.has(key) ? value : undefined);
    return value;
  }
}
