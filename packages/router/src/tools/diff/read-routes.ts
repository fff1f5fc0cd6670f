// `diff` compares tables in the one form that all its inputs have: that of `routes --json`.
import * as z from "zod/mini";
import { type Fields, isObject, pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { anyOf } from "../../table/constraints.ts";
import { type Pattern, readPattern } from "../../table/tokens.ts";
import { unescapePattern } from "../unescape-pattern.ts";

/** A route, for one of its verbs. */
export interface ComparedRoute extends Pattern {
  /** Empty for a route that takes every verb. */
  readonly verb: string;
  readonly name: string | undefined;
  readonly kind: "action" | "redirect" | "app";
  readonly endpoint: string;
  readonly anchored: boolean;
  /** Without the controller and the action. */
  readonly defaults: Fields;
  /** As `routes --json` prints them, with a host pattern among them. */
  readonly constraints: Readonly<Record<string, string>>;
  readonly predicates: number;
  /** `undefined` where the table does not say, as those of 0.1.0 do not. */
  readonly middleware: readonly string[] | undefined;
  readonly formats: readonly string[] | undefined;
  readonly fromListing: boolean;
  /** The mount around it, if it is in a mounted route set. Its pattern includes that mount's. */
  readonly mount: ComparedRoute | undefined;
  /** Whether it mounts a route set whose routes follow it. */
  readonly hasRoutes: boolean;
  /** The route's JSON, which is the same object for each of its verbs. */
  readonly json: object;
}

const texts = z.array(z.string());
const ROUTE = z.object({
  name: z.nullable(z.string()),
  verbs: texts,
  pattern: z.string(),
  kind: z.enum(["action", "redirect", "app"]),
  endpoint: z.string(),
  defaults: z.record(z.string(), z.unknown()),
  constraints: z.record(z.string(), z.string()),
  predicates: z.number(),
  middleware: z.optional(texts),
  anchored: z.optional(z.boolean()),
  fromListing: z.optional(z.boolean()),
  formats: z.optional(texts),
  hostPattern: z.optional(z.record(z.string(), z.string())),
  routes: z.optional(z.array(z.unknown())),
});

/** Reads the output of `routes --json`, from any release. `file` is for messages. */
export function readRoutes(json: string, file: string): ComparedRoute[] {
  const refuse = (problem: string): never => {
    throw new RoutingError("invalid_usage", `${file} is not what "switchyard routes --json" prints: ${problem}.`, {
      file,
    });
  };
  function routesOf(list: readonly unknown[], mount: ComparedRoute | undefined): ComparedRoute[] {
    return list.flatMap((given, index) => {
      const { data: route, error } = ROUTE.safeParse(given);
      if (!route)
        return refuse(`its route ${index + 1} has no valid "${String(error.issues[0]?.path[0] ?? "fields")}"`);
      const byVerb = (route.verbs.length > 0 ? route.verbs : [""]).map((verb) => toComparedRoute(route, verb, mount));
      return [...byVerb, ...routesOf(route.routes ?? [], byVerb[0])];
    });
  }
  let table: unknown;
  try {
    table = JSON.parse(json);
  } catch (error) {
    refuse((error as Error).message);
  }
  if (!isObject(table) || !Array.isArray(table.routes)) return refuse('it has no "routes"');
  if (table.version !== 1) refuse(`its version is ${JSON.stringify(table.version)}, and this release reads 1`);
  return routesOf(table.routes, undefined);
}

function toComparedRoute(route: z.infer<typeof ROUTE>, verb: string, mount: ComparedRoute | undefined): ComparedRoute {
  const { name, kind, endpoint, predicates, middleware, formats, fromListing = false } = route;
  const pattern = readPattern(unescapePattern(route.pattern));
  const hosts = Object.entries(route.hostPattern ?? {}).map(([key, host]) => [key, JSON.stringify(host)]);
  return {
    ...{ ...pattern, verb, kind, endpoint, predicates, middleware, formats, fromListing, mount, json: route },
    name: name ?? undefined,
    // Up to 0.2.0 the table does not say. A mount is an app for every verb, with no format.
    anchored: route.anchored ?? !(kind === "app" && verb === "" && !pattern.segments.includes("format")),
    defaults: pick(route.defaults, (key, value) => key !== "controller" && key !== "action" && value !== null),
    constraints: { ...route.constraints, ...Object.fromEntries(hosts) },
    hasRoutes: route.routes !== undefined,
  };
}

/** The RegExp that a printed constraint stands for. A schema has none, and nor has `true` or `false`. */
export function regExpOf(constraint: string | undefined): RegExp | undefined {
  const [, source, flags] = /^\/(.*)\/([a-z]*)$/s.exec(constraint ?? "") ?? [];
  if (source !== undefined) return new RegExp(source, flags);
  return constraint && /^["[\d-]/.test(constraint) ? anyOf([JSON.parse(constraint)].flat().map(String)) : undefined;
}
