/** A cache for keys that come from outside. When it is full, the oldest entry makes room. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  static readonly CAPACITY = 2000;

  override set(key: Key, value: Value): this {
    if (this.size >= BoundedMap.CAPACITY) this.delete(this.keys().next().value as Key);
    return super.set(key, value);
  }
}
