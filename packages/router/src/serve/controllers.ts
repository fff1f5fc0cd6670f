import { camelize } from "../inflect/case.ts";
import { own } from "../objects.ts";
import type { RouteTypes, UntypedRoutes } from "../route-set.ts";
import type { ActionContext } from "../routes/endpoints.ts";

/**
 * What a route's `"controller#action"` leads to.
 *
 * @example
 * const show: Action = ({ params }) => Response.json({ id: params.id });
 */
export type Action<Types extends RouteTypes = UntypedRoutes> = (
  context: ActionContext<Types>,
) => Response | Promise<Response>;

/**
 * An object of actions, such as a module, or a class. A class gets an instance for each request, and its constructor
 * gets the same context as the action.
 *
 * @example
 * const posts: Controller = { index: () => Response.json([]) };
 */
export type Controller<Types extends RouteTypes = UntypedRoutes> =
  Readonly<Record<string, Action<Types>>> | (new (context: ActionContext<Types>) => object) | object;

export type Controllers = Readonly<Record<string, object>>;

/** `admin/blog_posts` finds `admin/blogPosts` too. */
export function findController(controllers: Controllers, name: string): object | undefined {
  return own(controllers, name) ?? own(controllers, camelize(name));
}

/**
 * `mark_read` finds `markRead` too. A name from the URL reaches only what the controller itself declares: nothing of
 * a base class, where helpers live, and nothing that starts with an underscore.
 */
export function findAction(controller: object, name: string, fromUrl: boolean): Action | undefined {
  if (name === "constructor" || (fromUrl && name.startsWith("_"))) return undefined;
  for (const holder of holdersOf(controller).slice(0, fromUrl ? 2 : undefined)) {
    for (const key of [name, camelize(name)]) {
      const member = Object.getOwnPropertyDescriptor(holder, key);
      // Bundlers export a module's functions through getters, which are enumerable, as a class's are not.
      const value = member?.enumerable ? Reflect.get(controller, key) : member?.value;
      if (typeof value === "function") return value;
    }
  }
  return undefined;
}

export function actionNames(controller: object): string[] {
  const names = holdersOf(controller).flatMap((holder) => Object.getOwnPropertyNames(holder));
  return names.filter((name) => findAction(controller, name, false));
}

/** An object and its prototypes, short of `Object.prototype` in whichever realm. */
function holdersOf(object: object): object[] {
  const parent: object | null = Object.getPrototypeOf(object);
  return parent === null || Object.hasOwn(parent, "isPrototypeOf") ? [object] : [object, ...holdersOf(parent)];
}
