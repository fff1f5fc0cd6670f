// How a server has taken a request, which its URL does not tell: by which route, and under which prefix and mounts.

import { segmentKeysOf } from "../href/compiled-table.ts";
import type { RequestHead } from "../recognize/request-head.ts";
import { own } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { BoundTable, Destination } from "./bound-table.ts";
import { forRequest, PageRequest, servedRequestsOf } from "./current-request.ts";
import { generatorBehind, generatorUnder } from "./mounted.ts";

/** Notes a request's destination, so that `forRequest` on any route set of its table, or of one around it, finds it. */
export function markServed(request: RequestHead, destination: Destination): void {
  servedRequestsOf(destination.bound.generator.compiled).set(request, { destination, bind: bindServed });
  if (destination.mount) markServed(request, destination.mount);
}

function bindServed(bound: BoundTable, request: RequestHead, destination: Destination): BoundTable {
  const { table, recognizer } = bound;
  const { match, scriptName, mount: around } = destination;
  const current = new PageRequest(bound.generator.compiled, request, () => match);
  const mount = around && {
    outer: forRequest(around.bound, request),
    route: around.match.route,
    isServed: true,
    isInPaths: false,
  };
  const params = mount && changeableParams(mount.outer, mount.route, bound);
  if (mount && params) {
    const served = Object.fromEntries(params.map((name) => [name, own(match.params, name) ?? null]));
    const generator = generatorUnder(mount.outer, mount.route, bound, served).forRequest(current);
    return { table, recognizer, generator, current, mount: { ...mount, isInPaths: true } };
  }
  const hasOtherPrefix = scriptName !== (destination.bound.generator.defaults.scriptName ?? "");
  const inner = mount ? generatorBehind(mount.outer, bound) : bound.generator;
  const generator = hasOtherPrefix ? inner.with({ scriptName }) : inner;
  return { table, recognizer, generator: generator.forRequest(current), current, mount };
}

/**
 * The params of a served mount, if a call may give them other values. Otherwise the mount's path is fixed text before
 * each URL: where it has none, where a route inside has one of the same name, and where the set has a prefix of its own.
 */
function changeableParams(outer: BoundTable, route: Route, inner: BoundTable): string[] | undefined {
  const names = outer.generator.settings.template(route).segments.map(({ name }) => name);
  const { compiled } = inner.generator;
  const hasLocale = (): boolean => inner.table.list.some(({ locale, pattern }) => locale || /:locale\b/.test(pattern));
  const isTaken = (name: string): boolean =>
    name === "format" || (segmentKeysOf(compiled).includes(name) && (name !== "locale" || hasLocale()));
  return names.length > 0 && !names.some(isTaken) && !compiled.table.defaultUrlOptions.scriptName ? names : undefined;
}
