const CAPACITY = 2000;

/** A cache for keys that come from outside. When it is full, the oldest entry makes room. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  override set(key: Key, value: Value): this {
    if (this.size >= CAPACITY) this.delete(this.keys().next().value as Key);
    return super.set(key, value);
  }
}
