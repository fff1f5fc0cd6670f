import { RoutingError } from "../routing-error.ts";
import type { Inflector } from "./inflector.ts";

/**
 * The forms of a model's name, as Rails has them. The comments show those of `Blog::LineItem`.
 *
 * @example
 * modelName(post).routeKey; // "posts"
 */
export interface ModelName {
  /** `Blog::LineItem` */
  readonly name: string;
  /** `blog_line_item` */
  readonly singular: string;
  /** `blog_line_items` */
  readonly plural: string;
  /** `line_item` */
  readonly element: string;
  /** `Line item` */
  readonly human: string;
  /** `blog_line_item`: the prefix of a form's fields. */
  readonly paramKey: string;
  /** `blog/line_item`: the key of its translations. */
  readonly i18nKey: string;
  /** `blog_line_items`: the name of the collection's route. It ends in `_index` where the noun is uncountable. */
  readonly routeKey: string;
  /** `blog_line_item`: the name of a member's route. */
  readonly singularRouteKey: string;
}

/** A class, whatever its constructor takes. */
export type ModelClass = abstract new (...args: never[]) => unknown;

export function createModelName(name: string, inflector: Inflector): ModelName {
  const path = inflector.underscore(name).replace(/\s+/g, "_");
  // A name in lower case is a table's or a JSON:API type, which is often plural.
  const i18nKey = /^\p{Ll}/u.test(name) ? inflector.singularize(path) : path;
  const singular = i18nKey.replaceAll("/", "_");
  const plural = inflector.pluralize(singular);
  const element = i18nKey.slice(i18nKey.lastIndexOf("/") + 1);
  return Object.freeze({
    name,
    singular,
    plural,
    element,
    human: inflector.humanize(element),
    paramKey: singular,
    i18nKey,
    routeKey: plural === singular ? `${plural}_index` : plural,
    singularRouteKey: inflector.singularize(plural),
  });
}

/** A class's `static modelName`, which survives minifying, or else its own name. */
export function classModelName(model: { readonly name: string; readonly modelName?: unknown }): string {
  const name = typeof model.modelName === "string" ? model.modelName : model.name;
  if (name) return name;
  throw new RoutingError(
    "unknown_model",
    'A class without a name cannot be a model. Give it a `static modelName = "Post"`.',
  );
}
