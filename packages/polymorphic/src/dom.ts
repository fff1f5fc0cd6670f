import { keyOf, type ModelPart, toParam } from "@switchyard/router/internal";

/** `post`, or `edit_post` with a prefix. */
export function domClassOf({ model }: ModelPart, prefix: string | undefined): string {
  const { paramKey } = model.lineage[0];
  return prefix ? `${prefix}_${paramKey}` : paramKey;
}

/** `post_1`, or `new_post` for a class or an unsaved record. */
export function domIdOf(part: ModelPart, prefix: string | undefined): string {
  const key = recordKey(part);
  return key === undefined ? domClassOf(part, prefix || "new") : `${domClassOf(part, prefix)}_${key}`;
}

/**
 * What tells a saved record from the others of its model, with no white space, which an id or a class cannot hold.
 * Its id comes before its `toParam()`, which may change with its title.
 */
export function recordKey({ record, saved, model }: ModelPart): string | undefined {
  if (!record || !saved) return undefined;
  const key = keyOf(record, model);
  // A number needs no search for white space.
  return typeof key === "number" ? `${key}` : toParam(key ?? record)?.replace(/[\s%]/g, encodeURIComponent);
}
