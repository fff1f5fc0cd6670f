/**
 * A path or a URL. Unlike `string`, it cannot be a bare word, which is how `link` tells it from an action.
 *
 * @example
 * const href: Href = routes.helpers.postPath(1);
 */
export type Href = `${string}${"/" | ":" | "#" | "?"}${string}`;
