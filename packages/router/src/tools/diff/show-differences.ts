import { cached } from "../../support/objects.ts";
import { showValue } from "../inspect/rows.ts";
import { unescapePattern } from "../unescape-pattern.ts";
import type { Difference } from "./compare-tables.ts";
import type { ComparedRoute } from "./read-routes.ts";
import type { RoutedRequest } from "./requests.ts";

/** A paragraph for each difference. `a` and `b` are what the tables are called. */
export function showDifferences(differences: readonly Difference[], a: string, b: string): string[] {
  const goesTo = ({ verb, path, route }: RoutedRequest, table: string): string =>
    `${verb} ${path} goes to ${route.endpoint} in ${table}.`;
  return withVerbsJoined(differences).map(([difference, verbs]) => {
    if (difference.kind === "reordered") {
      const { before, after } = difference;
      const first = ({ route }: RoutedRequest, table: string): string =>
        `  First in ${table}: ${showRoute(route, [route.verb])}`;
      return [`Sent elsewhere: ${before.verb} ${before.path}`, first(before, a), first(after, b)].join("\n");
    }
    const shown = showRoute(difference.route, verbs);
    if (difference.kind === "changed") {
      return [`Changed: ${shown}`, ...difference.changes.map(([fact, was, is]) => `  ${fact}: ${was} → ${is}`)].join(
        "\n",
      );
    }
    const { kind, route, instead, isNameTaken } = difference;
    const drawing = drawingOf(isNameTaken ? { ...route, name: undefined } : route, verbs);
    const lacking = kind === "removed" ? b : a;
    const lines = [`Missing from ${lacking}: ${shown}`, instead && goesTo(instead, lacking), drawing];
    return lines.filter(Boolean).join("\n  ");
  });
}

/** Joins equal differences in the verbs of one route, so that `PUT|PATCH /posts/:id` gets one paragraph. */
function withVerbsJoined(differences: readonly Difference[]): [Difference, string[]][] {
  const byRoute = new Map<object, Map<string, [Difference, string[]]>>();
  for (const difference of differences) {
    const route = "route" in difference ? difference.route : undefined;
    const group = cached(byRoute, route?.json ?? difference, () => new Map<string, [Difference, string[]]>());
    const key = JSON.stringify("changes" in difference ? difference.changes : difference.kind);
    cached(group, key, (): [Difference, string[]] => [difference, []])[1].push(route?.verb ?? "");
  }
  return [...byRoute.values()].flatMap((group) => [...group.values()]);
}

const showRoute = ({ pattern, endpoint }: ComparedRoute, verbs: readonly string[]): string =>
  `${verbs.join("|") || "ANY"} ${pattern} → ${endpoint}`;

const VERB_METHODS = ["get", "post", "put", "patch", "delete"];

/** The line that would draw a route, outside any block of its own route set. */
function drawingOf(route: ComparedRoute, verbs: readonly string[]): string {
  const { name, endpoint, anchored, defaults, constraints, predicates, middleware = [], mount } = route;
  const pattern = route.pattern.slice(mount?.pattern.replace(/\/$/, "").length) || "/";
  const path = unescapePattern(pattern).replace(/(?<=[^/])\(\.:format\)$/, "");
  const via = verbs.map((verb) => verb.toLowerCase() || "all");
  const [only = ""] = via.length === 1 ? via : [];
  const isMount = route.kind === "app" && !anchored && only === "all";
  const method = isMount ? "mount" : endpoint === "page" ? "page" : VERB_METHODS.includes(only) ? only : "match";
  const rules = Object.entries(constraints).map(
    ([key, one]) => `${/^\w+$/.test(key) ? key : showValue(key)}: ${/^a .* schema$/.test(one) ? "schema" : one}`,
  );
  const options = [
    isMount ? `at: ${showValue(path)}` : method !== "page" && endpointOption(route),
    method === "match" && `via: ${showValue(only || via)}`,
    (name || !isMount) && `as: ${showValue(name ?? null)}`,
    !isMount && !anchored && "anchor: false",
    !isMount && pattern !== "/" && !route.segments.includes("format") && "format: false",
    rules.length > 0 && `constraints: { ${rules.join(", ")} }`,
    Object.keys(defaults).length > 0 && `defaults: ${showValue(defaults)}`,
  ];
  const call = `r.${method}(${isMount ? "app" : showValue(path)}, { ${options.filter(Boolean).join(", ")} })`;
  const conditional = predicates > 0 ? `r.constraints(condition, () => ${call})` : call;
  const guards = middleware.map((one) => (one.endsWith("()") ? one.slice(0, -2) : showValue(one)));
  const guarded = guards.length > 0 ? `r.use([${guards.join(", ")}], () => ${conditional})` : conditional;
  return `${guarded};${mount ? ` // in the set that is mounted at ${mount.pattern}` : ""}`;
}

function endpointOption({ kind, endpoint }: ComparedRoute): string | false {
  if (kind === "app") return "to: endpoint";
  if (kind === "redirect") {
    const [, status, target] = /^redirect\((\d+)(?:, (.*))?\)$/s.exec(endpoint) ?? [];
    const code = target === undefined ? "target" : /^\{ \w+: .* \}$/.test(target) ? target : showValue(target);
    return `to: redirect(${code}${status === "301" ? "" : `, { status: ${status} }`})`;
  }
  if (!endpoint.includes(":")) return `to: ${showValue(endpoint)}`;
  const [controller, action] = endpoint.split("#");
  if (controller !== ":controller") return `controller: ${showValue(controller)}`;
  return action !== ":action" && `action: ${showValue(action)}`;
}
