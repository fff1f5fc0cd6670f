import { boundTableOf } from "../route-set/bound-table.ts";
import type { RouteSet, RouteTypes } from "../route-set/types.ts";
import { checkOptions, refuseOption } from "../support/check-options.ts";
import { isPlainObject } from "../support/objects.ts";
import type { Locals, Middleware } from "../table/endpoints.ts";
import type { Loader, LoaderContext } from "./load/loaders.ts";
import type {
  CommonToLoader,
  FoundBy,
  KnownMiddleware,
  LoaderName,
  LocalsFrom,
  RecordsFrom,
} from "./types/app-types.ts";

type ParentsFor<Types, Load, Name> = RecordsFrom<{ load: Load }, CommonToLoader<Types, Name>>;

type ContextFor<Types extends RouteTypes, Named, Load, Name> = LoaderContext<Types, ParentsFor<Types, Load, Name>> & {
  readonly locals: Locals & LocalsFrom<{ middleware: Named }, CommonToLoader<Types, Name>>;
};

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

  /** The same app with one more loader. Add a parent's before its children's. */
  withLoader<Name extends LoaderName<Types>, Answer>(
    name: Name,
    loader: Loader<
      (context: ContextFor<Types, Named, Load, Name>) => Answer,
      (record: NoInfer<FoundBy<() => Answer>>, parents: ParentsFor<Types, Load, Name>) => boolean | Promise<boolean>
    >,
  ): AppDefinition<Types, Named, Load & { readonly [Key in Name]: Loader<(context: never) => Answer, never> }> {
    if (Object.hasOwn(Object(this.load), name)) refuseOption(name, `The app has a loader "${name}" already.`);
    return new AppDefinition(this.middleware, { ...this.load, [name]: loader } as never);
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
