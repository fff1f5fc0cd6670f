/** Stands for every empty object of a route or a scope. Most are empty, and copies would dominate drawing's time. */
export const NOTHING: Readonly<Record<string, never>> = /* @__PURE__ */ Object.freeze({});

/** The same for lists. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

/** One object laid over another. It is one of the two itself where the other adds nothing. */
export function merge<T>(
  under: Readonly<Record<string, T>>,
  over: Readonly<Record<string, T>> = NOTHING,
): Readonly<Record<string, T>> {
  if (over === NOTHING) return under;
  return under === NOTHING ? over : { ...under, ...over };
}

export function orNothing<T>(object: Readonly<Record<string, T>>): Readonly<Record<string, T>> {
  return Object.keys(object).length === 0 ? NOTHING : object;
}
