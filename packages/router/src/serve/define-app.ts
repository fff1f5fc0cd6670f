import { boundTableOf } from "../route-set/bound-table.ts";
import type { RouteSet, RouteTypes } from "../route-set/types.ts";
import { checkOptions, refuseOption } from "../support/check-options.ts";
import { isPlainObject } from "../support/objects.ts";
import type { Locals, Middleware } from "../table/endpoints.ts";
import type { Loader, LoaderContext, LoaderSettings } from "./load/loaders.ts";
import type {
  CommonToLoader,
  CommonToParamLoader,
  FoundBy,
  KnownMiddleware,
  LoaderName,
  LoaderParam,
  LocalsFrom,
  RecordsFrom,
} from "./types/app-types.ts";

/** What `CommonToLoader` gives. An exported name for it would have to be public. */
type Common = readonly [string, string, string, ...string[]];

type ParentsIn<Load, Given extends Common> = RecordsFrom<{ load: Load }, Given>;

/** A loader's `find`, on routes that have `Given` in common. */
type Find<Types extends RouteTypes, Named, Load, Given extends Common, Answer> = (
  context: LoaderContext<Types, ParentsIn<Load, Given>> & {
    readonly locals: Locals & LocalsFrom<{ middleware: Named }, Given>;
  },
) => Answer;

type BelongsTo<Load, Given extends Common, Answer> = (
  record: NoInfer<FoundBy<() => Answer>>,
  parents: ParentsIn<Load, Given>,
) => boolean | Promise<boolean>;

/**
 * An app's middleware and loaders. Spread it into the options of `createHandler`.
 *
 * @example
 * createHandler(routes, { ...app, controllers });
 */
export class AppDefinition<Types extends RouteTypes, Named, Load> {
  readonly middleware: Named;
  readonly load: Load;

  constructor(middleware: Named, load: Load) {
    this.middleware = middleware;
    this.load = load;
  }

  /**
   * The same app with a loader for a param of the host, of a scope or of a mount's path.
   *
   * @example
   * app.withLoader("account", { param: "tenant", find: ({ value }) => findAccount(value) });
   */
  withLoader<Name extends string, Param extends LoaderParam<Types>, Answer>(
    name: Name,
    loader: { readonly param: Param } & LoaderSettings<
      Find<Types, Named, Load, CommonToParamLoader<Types, Name, Param>, Answer>,
      BelongsTo<Load, CommonToParamLoader<Types, Name, Param>, Answer>
    >,
  ): AppDefinition<
    Types,
    Named,
    Load & { readonly [Key in Name]: { readonly param: Param; readonly find: (context: never) => Answer } }
  >;
  /** The same app with a resource's loader. Add a parent's before its children's. */
  withLoader<Name extends LoaderName<Types>, Answer>(
    name: Name,
    loader: Loader<
      Find<Types, Named, Load, CommonToLoader<Types, Name>, Answer>,
      BelongsTo<Load, CommonToLoader<Types, Name>, Answer>
    > & { readonly param?: undefined },
  ): AppDefinition<Types, Named, Load & { readonly [Key in Name]: Loader<(context: never) => Answer, never> }>;
  withLoader(name: string, loader: unknown): AppDefinition<Types, Named, unknown> {
    if (Object.hasOwn(Object(this.load), name)) refuseOption(name, `The app has a loader "${name}" already.`);
    return new AppDefinition(this.middleware, { ...this.load, [name]: loader });
  }
}

/**
 * Starts an app's middleware and loaders. A plain object does as well, but here the compiler works out each loader's
 * `parents` and `locals`.
 *
 * @example
 * const app = defineApp(routes, { middleware: { auth } })
 *   .withLoader("project", ({ value, locals }) => findProject(locals.user, value))
 *   .withLoader("issue", ({ value, parents }) => findIssue(parents.project, value));
 */
export function defineApp<
  Types extends RouteTypes,
  Named extends Readonly<Record<string, Middleware<Types>>> = Record<never, never>,
>(
  routes: RouteSet<Types>,
  options: {
    readonly middleware?: Named & NoInfer<Record<string, Middleware<Types>> & KnownMiddleware<Types, keyof Named>>;
  } = {},
): AppDefinition<Types, Named, Record<never, never>> {
  // Only its types are of use here, but anything else in its place is a mistake.
  boundTableOf(routes);
  const rules = { middleware: [isPlainObject, "an object of middleware by name"] } as const;
  const { middleware = {} } = checkOptions("defineApp()", options, rules);
  return new AppDefinition(middleware as Named, {});
}
