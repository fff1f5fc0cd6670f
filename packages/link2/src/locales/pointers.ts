import { type Fields, isPlainObject } from "@switchyard/router/internal";
import { normalizeLocale, withParents } from "../labels/dictionary.ts";

/** A Ruby symbol in the place of a text, as in `edit: :common.change`. It stands for what that key holds. */
export class Pointer {
  readonly key: string;

  constructor(key: string) {
    this.key = key;
  }
}

/**
 * Replaces each pointer with what it points to, in its own locale, a parent of that, or English. One that leads
 * nowhere, or back to itself, is left out, as a missing translation is.
 */
export function followPointers(locales: Fields): Fields {
  const trees = Object.entries(locales);
  return Object.fromEntries(
    trees.map(([locale, tree]) => {
      const roots = [...withParents(normalizeLocale(locale)), "en"].flatMap((fallback) =>
        trees.filter(([name]) => normalizeLocale(name) === fallback).map(([, root]) => root),
      );
      return [locale, expand(tree, roots, [])];
    }),
  );
}

/** `followed` holds the pointers that led here. */
function expand(value: unknown, roots: readonly unknown[], followed: readonly Pointer[]): unknown {
  if (value instanceof Pointer) {
    if (followed.includes(value)) return undefined;
    const longer = [...followed, value];
    return expand(lookUp(value.key, roots, longer), roots, longer);
  }
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, expand(inner, roots, followed)]);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

function lookUp(key: string, roots: readonly unknown[], followed: readonly Pointer[]): unknown {
  const step = (node: unknown, name: string): unknown => {
    const tree = node instanceof Pointer ? expand(node, roots, followed) : node;
    return isPlainObject(tree) && Object.hasOwn(tree, name) ? tree[name] : undefined;
  };
  for (const root of roots) {
    const found = key.split(".").reduce(step, root);
    if (found !== undefined) return found;
  }
  return undefined;
}
