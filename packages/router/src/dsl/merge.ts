/** The one empty object that all routes and scopes share. Most of their objects are empty, and copying them is slow. */
export const EMPTY_OBJECT: Readonly<Record<string, never>> = /* @__PURE__ */ Object.freeze({});

/** The same for lists. */
export const EMPTY_LIST: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** Like `{ ...under, ...over }`, but without a copy if either is empty. */
export function merge<T>(
  under: Readonly<Record<string, T>>,
  over: Readonly<Record<string, T>> = EMPTY_OBJECT,
): Readonly<Record<string, T>> {
  if (over === EMPTY_OBJECT) return under;
  return under === EMPTY_OBJECT ? over : { ...under, ...over };
}

export function shareIfEmpty<T>(object: Readonly<Record<string, T>>): Readonly<Record<string, T>> {
  return Object.keys(object).length === 0 ? EMPTY_OBJECT : object;
}
