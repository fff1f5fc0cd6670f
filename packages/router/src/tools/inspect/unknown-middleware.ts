import { didYouMean } from "../../support/suggest.ts";
import type { Route } from "../../table/route.ts";
import { listRoutes } from "./list-routes.ts";
import { type ShowFile, showRouteAndSource } from "./rows.ts";

/** A paragraph for each middleware name that routes use and `known` lacks, with the first route that uses it. */
export function showUnknownMiddleware(list: readonly Route[], known: readonly string[], showFile?: ShowFile): string[] {
  const firstUses = new Map<string, Route>();
  for (const route of listRoutes(list)) {
    for (const name of route.middleware) {
      if (typeof name === "string" && !known.includes(name) && !firstUses.has(name)) firstUses.set(name, route);
    }
  }
  return [...firstUses].map(([name, route]) => {
    const hint =
      known.length > 0
        ? didYouMean(name, known)
        : ' Export the map as "middleware" beside the controllers, or name its file with --middleware.';
    return `No middleware: ${showRouteAndSource(route, showFile)}\n  There is no middleware "${name}".${hint}`;
  });
}
