import { Markup, SOURCE } from "../html/markup.ts";
import type { ResolvedLink } from "../resolve/resolve.ts";

/**
 * A link or a button. It prints as HTML, and has its parts ready for JSX.
 *
 * @example
 * const tag: Tag = link("edit", post);
 * `${tag}`; // '<a class="edit post id_1" href="/posts/1/edit">Edit post</a>'
 * <a {...tag.attributes}>{tag.label}</a>;
 */
export class Tag extends Markup {
  /** Where it leads. */
  readonly href: string;
  /** The label, not escaped. Where the content is markup, this is its source. */
  readonly label: string;
  /** The verb, in lower case. */
  readonly method: string;
  /** Those of the `a` or the `button` element, under their HTML names and not escaped. */
  readonly attributes: Readonly<Record<string, string>>;
  /** @internal */
  declare readonly [SOURCE]: string;

  /** @internal */
  constructor({ href, label, method }: ResolvedLink, attributes: Record<string, string>, source: string) {
    super();
    this.href = attributes.href ?? href;
    this.label = `${label}`;
    this.method = method;
    this.attributes = attributes;
    this[SOURCE] = source;
  }

  override toString(): string {
    return this[SOURCE];
  }
}
