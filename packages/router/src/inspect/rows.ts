import { isObject } from "../objects.ts";
import { hasSegment } from "../pattern/tokens.ts";
import { showConstraint } from "../routes/constraints.ts";
import type { Redirect } from "../routes/endpoints.ts";
import type { Route } from "../routes/route.ts";
import { helperStem, showSource } from "../routes/table.ts";
import { showValue } from "./show-value.ts";

/** A route as text for people to read. What the route lacks is an empty string. Nothing is escaped for HTML. */
export interface RouteRow {
  /** `edit_post` */
  readonly name: string;
  /** `editPostPath` */
  readonly helper: string;
  /** `GET|POST`, or nothing for a route that takes every verb. */
  readonly verbs: string;
  /** `/posts/:id/edit(.:format)` */
  readonly pattern: string;
  /** `posts#edit`, `redirect(301, /posts)` or `app(name)` */
  readonly endpoint: string;
  /** Its constraints and further defaults, which Rails also prints as one: `{ id: /\d+/, format: "json" }` */
  readonly constraints: string;
  /** `/app/config/routes.ts:12` */
  readonly source: string;
}

/** Turns a file's full name into the one to print. */
export type ShowFile = (file: string) => string;

export function toRow(route: Route): RouteRow {
  const { name, verbs, pattern } = route;
  return {
    name: name ?? "",
    helper: name === undefined ? "" : `${helperStem(name)}Path`,
    verbs: verbs.join("|"),
    pattern,
    endpoint: showEndpoint(route),
    constraints: showRequirements(route),
    source: showSourceOf(route),
  };
}

/** A route in one line: `GET /posts/:id(.:format) → posts#show`. */
export function showRoute(route: Route): string {
  return `${route.verbs.join("|") || "ANY"} ${route.pattern} → ${showEndpoint(route)}`;
}

/** A route in one line, and then where it was drawn. */
export function showRouteAndSource(route: Route, showFile?: ShowFile): string {
  const source = showSourceOf(route, showFile);
  return showRoute(route) + (source && ` (${source})`);
}

/** Where a route was drawn, or nothing if that is not known. */
export function showSourceOf({ origin: { source } }: Route, showFile: ShowFile = String): string {
  return source ? showSource({ ...source, file: showFile(source.file) }) : "";
}

function showEndpoint({ kind, to, tokens, defaults }: Route): string {
  if (kind === "redirect") return showRedirect(to as Redirect);
  if (kind === "app") return showApp(to);
  return ["controller", "action"].map((key) => (hasSegment(tokens, key) ? `:${key}` : defaults[key])).join("#");
}

function showRedirect({ status, target }: Redirect): string {
  if (typeof target === "function") return `redirect(${status})`;
  return `redirect(${status}, ${typeof target === "string" ? target : showValue(target)})`;
}

function showApp(app: unknown): string {
  if (isObject(app) && Array.isArray(app.list)) return "app(routes)";
  const name = typeof app === "function" ? app.name : Object(app).constructor?.name;
  // These are the names that the language gives to `{ to: () => … }` and `{ fetch }`, and they tell nothing.
  return !name || name === "to" || name === "Object" ? "app" : `app(${name})`;
}

function showRequirements({ constraints, defaults, predicates }: Route): string {
  const further = Object.entries(defaults).filter(
    ([key, value]) => key !== "controller" && key !== "action" && value !== null && !Object.hasOwn(constraints, key),
  );
  const items = [
    ...Object.entries(constraints).map(([key, constraint]) => `${key}: ${showConstraint(constraint)}`),
    ...further.map(([key, value]) => `${key}: ${showValue(value)}`),
    ...predicates.map(({ name }) => `if: ${name && name !== "constraints" ? `${name}()` : "a function"}`),
  ];
  return items.length > 0 ? `{ ${items.join(", ")} }` : "";
}
