/** Any object, read by field name. */
export type Fields = Readonly<Record<string, unknown>>;

/** Whether a value is an object other than an array or a function. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value is a literal or parsed JSON, from any realm, rather than an instance of a class. */
export function isPlainObject(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value has yet to be awaited. The queries of most ORMs are no `Promise`, and only have a `then`. */
export const isPending = (value: unknown): boolean => isObject(value) && typeof value.then === "function";

/** Whether a value is a `URL`, or text that is to be taken for one. */
export function isUrl(value: unknown): value is string | URL {
  return typeof value === "string" || value instanceof URL;
}

/** Reads a key that came from outside, for which `constructor` and `__proto__` are just words. */
export function own<T>(object: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** The entries of an object that pass a test, as a new object. */
export function pick<T>(
  object: Readonly<Record<string, T>>,
  keep: (key: string, value: T) => boolean,
): Record<string, T> {
  return Object.fromEntries(Object.entries(object).filter(([key, value]) => keep(key, value)));
}

/** Runs `compute` on first use and remembers the answer. */
export function lazy<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => {
    computed ??= { value: compute() };
    return computed.value;
  };
}

/** The value that a map holds for a key, computed and stored on first use. */
export function cached<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  compute: (key: K) => V,
): V {
  let value = map.get(key);
  if (value === undefined) {
    value = compute(key);
    map.set(key, value);
  }
  return value;
}
