import { readDefaults, startCall } from "../href/call.ts";
import { indexOn } from "../href/compiled-table.ts";
import { refuseLocale } from "../href/locales.ts";
import { writePath } from "../href/path.ts";
import { splitUrl } from "../href/split-url.ts";
import type { Template } from "../href/template.ts";
import type { RequestHead } from "../recognize/request-head.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Match } from "../table/route.ts";
import { type BoundTable, boundTableOf, isRouteSet } from "./bound-table.ts";
import { currentPageOf } from "./current-page.ts";
import { recognizerOf } from "./current-request.ts";

/** A route on the way to the current page: a mount, or the page's own. */
interface RouteOnPath {
  readonly route: Template;
  readonly match: Match;
}

/** The current page in another locale, with its query. A page that is in no locale is the same in all. */
export function pageInLocale(bound: BoundTable, locale: string, kind: "path" | "url"): string {
  if (bound.mount) return pageInLocale(bound.mount.outer, locale, kind);
  const { current, generator } = bound;
  if (!current) {
    const message = `${kind}InLocale() needs the current request. Call it on forRequest(request), or on an action's routes.`;
    throw new RoutingError("missing_request", message);
  }
  const request = current.head;
  const match = current.match();
  const onPath = routesOnPath(bound, match, request);
  const hasLocale = onPath.some(({ route }) => route.segments.some(({ name }) => name === "locale"));
  const page = currentPageOf(bound, request);
  const path = hasLocale ? translatedPath(bound, onPath, locale) : unchangedPath(bound, page.url, locale);
  const search = page.url.search && (page.query()?.respell(page.url.search) ?? page.url.search);
  if (!match) return (kind === "url" ? generator.origin({}) : "") + path + search;
  // The page stays on the subdomain or the tenant that its route is for, unless the locale has a host of its own.
  const { locales, origin } = generator.compiled.template(match.route);
  if (kind === "path" && !(locales && origin)) return path + search;
  const url = generator.write(match.route, locales && { locale }, kind === "url" ? "url" : "link");
  return splitUrl(url).origin + path + search;
}

function routesOnPath({ generator }: BoundTable, match: Match | undefined, request: RequestHead): RouteOnPath[] {
  if (!match) return [];
  const outer = { route: generator.compiled.template(match.route), match };
  if (!isRouteSet(match.route.to)) return [outer];
  const inner = boundTableOf(match.route.to);
  return [outer, ...routesOnPath(inner, recognizerOf(inner).find(request, request.method, match.rest ?? "/"), request)];
}

/** Writes each route again in the locale, under the path of those before it. */
function translatedPath({ generator }: BoundTable, onPath: readonly RouteOnPath[], locale: string): string {
  let path = generator.defaults.scriptName ?? "";
  for (const { route, match } of onPath) {
    // Helpers do not check optional segments, but a switcher must not lead to a page that is not there.
    const constraint = route.segments.find(({ name }) => name === "locale")?.constraint;
    if (constraint?.test(locale) === false) refuseLocale(locale, [`those that match ${constraint}`]);
    const call = startCall(readDefaults(route, [route.defaults]), { pathParams: { ...match.params, locale } });
    path = append(path, writePath(call, undefined));
  }
  return append(path, onPath.at(-1)?.match.rest ?? "/");
}

const append = (before: string, path: string): string =>
  path === "/" && before ? before : before.replace(/\/$/, "") + path;

function unchangedPath(bound: BoundTable, page: URL, locale: string): string {
  const known = localesOf(bound.generator.compiled);
  if (known.length > 0 && !known.includes(locale)) refuseLocale(locale, known);
  // To a browser, a path that starts with two slashes is another host.
  return page.pathname.replace(/^\/+/, "/");
}

const localesOf = /* @__PURE__ */ indexOn(({ table }) => [
  ...new Set([...table.translations.values()].flatMap((versions) => [...versions.keys()])),
]);
