import type { Href, TrailingOptions, UrlOptions } from "@switchyard/router";
import type { Identify, ModelName } from "@switchyard/router/internal";

/**
 * A record, a model class, a route name, or an array of those in which nulls are dropped.
 *
 * @example
 * const target: Target = ["admin", post, Comment];
 */
export type Target = string | object | readonly (string | object | null | undefined)[];

/**
 * URL options and query parameters, and the action to link to.
 *
 * @example
 * polymorphicPath(post, { action: "preview", anchor: "top", page: 2 });
 */
export interface TargetOptions<Action = string> extends UrlOptions {
  readonly action?: Action | undefined;
}

/**
 * `TargetOptions` as an argument, whose type may be an `interface`.
 *
 * @example
 * const pathOf = (options: TargetArgument) => polymorphicPath(post, options);
 */
export type TargetArgument<Action = string> =
  TargetOptions<Action> | (Exclude<TrailingOptions, UrlOptions> & { readonly action?: Action | undefined });

/**
 * The settings of `createPolymorphic`.
 *
 * @example
 * createPolymorphic(routes, { identify: (resource) => resource.type as string });
 */
export interface PolymorphicOptions {
  readonly identify?: Identify | undefined;
  /** The namespace to try first for a record, such as `"admin"` or `["api", "v1"]`. */
  readonly within?: string | readonly string[] | undefined;
}

/**
 * Where a form goes, and with which verb. A browser sends any verb but `get` and `post` as a `_method` field.
 *
 * @example
 * const { action, method } = formTarget(post); // "/posts/1", "patch"
 */
export interface FormTarget {
  readonly action: Href;
  readonly method: string;
}

/**
 * What `redirectTo` takes beside a target's options.
 *
 * @example
 * redirectTo(query.next, { fallback: Post, status: 302 });
 */
export interface RedirectToOptions<Fallback = Target | URL> {
  /** The default is 303, which a browser follows with a GET whatever verb it had sent. */
  readonly status?: 301 | 302 | 303 | 307 | 308 | undefined;
  /** Where to go if the target is missing, or is a URL or plain data that leads to no place on this site. */
  readonly fallback?: Fallback | undefined;
}

/**
 * URLs and names for records. The functions may be destructured.
 *
 * @example
 * const { polymorphicPath, formTarget } = createPolymorphic(routes);
 */
export interface Polymorphic {
  /** A target's path. @example polymorphicPath([post, comment]); // "/posts/1/comments/2" */
  polymorphicPath(target: Target, options?: TargetArgument): Href;
  /** A target's full URL. @example polymorphicUrl(post, { host: "example.com" }); */
  polymorphicUrl(target: Target, options?: TargetArgument): Href;
  /** The path of its `edit` action. @example editPolymorphicPath(post); // "/posts/1/edit" */
  editPolymorphicPath(target: Target, options?: TrailingOptions): Href;
  /** The same as a full URL. @example editPolymorphicUrl(post, { host: "example.com" }); */
  editPolymorphicUrl(target: Target, options?: TrailingOptions): Href;
  /** The path of its `new` action. @example newPolymorphicPath(Post); // "/posts/new" */
  newPolymorphicPath(target: Target, options?: TrailingOptions): Href;
  /** The same as a full URL. @example newPolymorphicUrl(Post, { host: "example.com" }); */
  newPolymorphicUrl(target: Target, options?: TrailingOptions): Href;
  /**
   * The URL for a target or for `{ controller, action }`: in full where a host is known, else its path. A string is a
   * URL already, and stays as it is.
   *
   * @example urlFor({ controller: "posts", action: "index" });
   */
  urlFor(destination: Target | UrlOptions, options?: TargetArgument): Href;
  /**
   * POST to the collection for an unsaved record, PATCH to the member for a saved one.
   *
   * @example formTarget([post, comment]);
   */
  formTarget(target: Target, options?: TargetArgument): FormTarget;
  /**
   * A redirect to a target. A string is a URL, and must stay on this site.
   *
   * @example return redirectTo(post);
   */
  readonly redirectTo: (target: Target | null | undefined, options?: TargetArgument & RedirectToOptions) => Response;
  /** The forms of the name of a record's model, a class or a name. @example modelName(post).routeKey; // "posts" */
  modelName(recordOrModel: object | string): ModelName;
  /** An element id for a record. @example domId(post, "edit"); // "edit_post_1" */
  domId(recordOrModel: object, prefix?: string): string;
  /** A class name for a record's model. @example domClass(post); // "post" */
  domClass(recordOrModel: object, prefix?: string): string;
}
