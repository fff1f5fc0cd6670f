/**
 * Where a model's records are shown, as data that a generated module can carry to the browser. An array holds the
 * words of a route's name.
 *
 * @example
 * r.resolve("Cart", ["basket"]);
 * r.resolve("Comment", { parent: "post", anchor: "comment_%{id}" });
 */
export type ResolveRule = readonly string[] | ParentRule;

/** Shows a record on its parent's page. */
export interface ParentRule {
  /** `post` reads the record's `post`, or else its `postId` or `post_id`. */
  readonly parent: string;
  /** The part after `#`, in which `%{id}` stands for a field of the record. */
  readonly anchor?: string;
}
