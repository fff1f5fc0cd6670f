/** Gives an object another value for one property, and returns the function that puts the old one back. */
export function overrideProperty(object: object, key: PropertyKey, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(object, key);
  Object.defineProperty(object, key, { value, configurable: true });
  return () => (before ? Reflect.defineProperty(object, key, before) : Reflect.deleteProperty(object, key));
}
