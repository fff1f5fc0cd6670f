// Only one of the routes on a path has a name: `postPath` is also the URL of `posts#update` and `posts#destroy`.
import { HOST_PARTS } from "../support/host.ts";
import { cached } from "../support/objects.ts";
import type { Route } from "./route.ts";
import { withoutFormat } from "./variants.ts";

/** What a route that takes every verb is listed as. */
const USUAL_VERBS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** Gives a function that finds, for each verb that a route's URLs take, the route that answers it. */
export function routesByVerb(list: readonly Route[]): (route: Route) => Map<string, Route> {
  const byPath = new Map<string, Route[]>();
  for (const route of list) cached(byPath, withoutFormat(route.pattern), () => []).push(route);
  return (route) => {
    const byVerb = new Map<string, Route>();
    for (const other of byPath.get(withoutFormat(route.pattern)) ?? []) {
      if (other !== route && takesOtherUrls(other, route)) continue;
      for (const verb of other.verbs.length > 0 ? other.verbs : USUAL_VERBS) {
        if (other === route || !byVerb.has(verb)) byVerb.set(verb, other);
      }
    }
    return byVerb;
  };
}

/** Whether a route with the same path is for another host, or for other values. */
function takesOtherUrls({ hostPattern, constraints }: Route, named: Route): boolean {
  if (hostPattern && `${hostPattern.labels}` !== `${named.hostPattern?.labels}`) return true;
  return Object.keys(constraints).some(
    (key) =>
      (key in named.constraints || HOST_PARTS.includes(key)) && `${constraints[key]}` !== `${named.constraints[key]}`,
  );
}
