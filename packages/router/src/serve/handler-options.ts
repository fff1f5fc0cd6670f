import * as z from "zod/mini";
import { CALLBACK, checkOption, checkOptions, FLAG, type OptionRules } from "../errors/check-options.ts";
import { isObject, isPlainObject } from "../objects.ts";
import type { RouteTypes, UntypedRoutes } from "../route-set.ts";
import type { Controller } from "./controllers.ts";

/**
 * The settings of `createHandler`.
 *
 * @example
 * createHandler(routes, { controllers: { posts }, notFound: () => new Response("Lost?", { status: 404 }) });
 */
export interface HandlerOptions<Types extends RouteTypes = UntypedRoutes> {
  /** By the name that the routes use: `posts`, `"admin/posts"`. */
  readonly controllers?: Readonly<Record<string, Controller<Types>>> | undefined;
  /** Answers a path that no route takes, in place of a plain 404 or a framework's next handler. */
  readonly notFound?: ((request: Request) => Response | Promise<Response>) | undefined;
  /** Gets what an action throws, in place of `console.error`. If it returns nothing, a plain 500 is sent. */
  readonly onError?: ((error: unknown, request: Request) => Awaitable<Response> | Awaitable<void>) | undefined;
  /** `false` ignores `_method` and `X-HTTP-Method-Override`. */
  readonly methodOverride?: boolean | undefined;
  /** Believes `X-Forwarded-Proto` and `X-Forwarded-Host`. Set it only behind a proxy that overwrites both. */
  readonly trustProxy?: boolean | undefined;
}

type Awaitable<T> = T | Promise<T>;

export function readHandlerOptions(options: unknown): HandlerOptions {
  const rules: OptionRules = {
    controllers: [z.custom(isPlainObject), "an object of controllers by name"],
    notFound: CALLBACK,
    onError: CALLBACK,
    methodOverride: FLAG,
    trustProxy: FLAG,
  };
  const checked = checkOptions<HandlerOptions>("createHandler()", options, rules);
  const isController = (value: unknown): boolean =>
    isObject(value) || (typeof value === "function" && "prototype" in value);
  for (const [name, controller] of Object.entries(checked.controllers ?? {})) {
    checkOption("createHandler()'s controllers", name, controller, [z.custom(isController), "an object or a class"]);
  }
  return checked;
}
