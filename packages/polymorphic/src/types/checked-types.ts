import type { CheckedRouteTypes, Href, RouteTypes } from "@switchyard/router";
import type { TargetActions } from "./model-types.ts";
import type { FormTarget, Polymorphic, RedirectToOptions, TargetArgument } from "./polymorphic.ts";
import type { InferWord, OptionsArgument, TargetQuery } from "./query-types.ts";
import type { CheckedDestination, CheckedTarget, OtherAction } from "./target-types.ts";

/**
 * A function of a target, which checks the target and the action against a table's generated types. Unless
 * `IsRead` is false, as for a form, it also checks the query of the route that the target leads to.
 *
 * @example
 * const polymorphicPath: CheckedTargetHelper<AppRoutes, Href> = createPolymorphic(routes).polymorphicPath;
 */
export type CheckedTargetHelper<Types extends RouteTypes, Result, Implied = never, IsRead = true> = <
  const Given,
  Name extends string = string,
  Action extends string = never,
  Word extends string = string,
>(
  target: CheckedTarget<Types, Given, Name, Implied> & InferWord<Word>,
  ...options: OptionsArgument<
    IsRead extends true
      ? TargetQuery<Types, Given, Name, Word, ([Implied] extends [never] ? Action : Implied) & string>
      : never,
    Action,
    TargetArgument<TargetActions<Types, Given, Name> | OtherAction<Types, Action, Given, Name>>
  >
) => Result;

/**
 * `urlFor`, for a table with generated types.
 *
 * @example
 * const urlFor: CheckedUrlFor<AppRoutes> = createPolymorphic(routes).urlFor;
 */
export type CheckedUrlFor<Types extends RouteTypes> = <
  const Given,
  Name extends string = string,
  Action extends string = never,
>(
  destination: CheckedDestination<Types, Given, Name>,
  ...options: OptionsArgument<
    TargetQuery<Types, Given, Name, string, Action>,
    Action,
    TargetArgument<TargetActions<Types, Given, Name> | OtherAction<Types, Action, Given, Name>>
  >
) => Href;

/**
 * `redirectTo`, for a table with generated types.
 *
 * @example
 * const redirectTo: CheckedRedirectTo<AppRoutes> = createPolymorphic(routes).redirectTo;
 */
export type CheckedRedirectTo<Types extends RouteTypes> = <
  const Given,
  const Fallback,
  Name extends string = string,
  Action extends string = never,
>(
  destination: CheckedDestination<Types, Given, Name, null | undefined>,
  options?: TargetArgument<TargetActions<Types, Given, Name> | OtherAction<Types, Action, Given, Name>> &
    RedirectToOptions<CheckedDestination<Types, Fallback, string>>,
) => Response;

/**
 * `Polymorphic` for a table with generated types: a wrong model, word or action does not compile.
 *
 * @example
 * const urls: CheckedPolymorphic<AppRoutes> = createPolymorphic(routes);
 */
export interface CheckedPolymorphic<Types extends RouteTypes>
  extends Pick<Polymorphic, "modelName" | "domId" | "domClass"> {
  /** A target's path. @example polymorphicPath([post, comment]); // "/posts/1/comments/2" */
  readonly polymorphicPath: CheckedTargetHelper<Types, Href>;
  /** A target's full URL. */
  readonly polymorphicUrl: CheckedTargetHelper<Types, Href>;
  /** The path of its `edit` action. */
  readonly editPolymorphicPath: CheckedTargetHelper<Types, Href, "edit">;
  readonly editPolymorphicUrl: CheckedTargetHelper<Types, Href, "edit">;
  /** The path of its `new` action. */
  readonly newPolymorphicPath: CheckedTargetHelper<Types, Href, "new">;
  readonly newPolymorphicUrl: CheckedTargetHelper<Types, Href, "new">;
  /** The URL for a target or for `{ controller, action }`: in full where a host is known, else its path. */
  readonly urlFor: CheckedUrlFor<Types>;
  /** POST to the collection for an unsaved record, PATCH to the member for a saved one. */
  readonly formTarget: CheckedTargetHelper<Types, FormTarget, never, false>;
  /** A 303 to a target, or to a URL on this site. */
  readonly redirectTo: CheckedRedirectTo<Types>;
}

/** A route set of type `any` says nothing of its table, so nothing is checked. */
export type PolymorphicFor<Types extends RouteTypes> = CheckedRouteTypes extends Types
  ? Polymorphic
  : CheckedPolymorphic<Types>;
