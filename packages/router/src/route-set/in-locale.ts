import type { Catalog } from "../href/catalog.ts";
import type { CompiledRoute } from "../href/compile-route.ts";
import { splitUrl } from "../href/split-url.ts";
import { refuseLocale, writePath } from "../href/write-route.ts";
import { bindOptions, createWriter } from "../href/writer.ts";
import { own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { Match } from "../table/route.ts";
import { pageUrlOf, recognizerOf } from "./current-request.ts";
import { isRouteSet, type View, viewOf } from "./view.ts";

/** A route on the way to the current page: a mount, or the page's own. */
interface Stage {
  readonly route: CompiledRoute;
  readonly match: Match;
}

/** The current page in another locale, with its query. A page that is in no locale is the same in all. */
export function pageInLocale(view: View, locale: string, kind: "path" | "url"): string {
  if (view.mount) return pageInLocale(view.mount.outer, locale, kind);
  const { current, generator } = view;
  if (!current) {
    const message = `${kind}InLocale() needs the current request. Call it on forRequest(request), or on an action's routes.`;
    throw new RoutingError("missing_request", message);
  }
  const { request } = current;
  const match = current.match();
  const stages = stagesOf(view, match, request);
  const hasLocale = stages.some(({ route }) => route.slots.some(({ name }) => name === "locale"));
  const path = hasLocale ? translatedPath(view, stages, locale) : unchangedPath(view, request, locale);
  const { search } = splitUrl(request.url);
  if (kind === "path") return path + search;

  // The page stays on the subdomain or the tenant that its route is for.
  const origin = match ? splitUrl(generator.write(match.route, undefined, "url")).origin : generator.origin({});
  return origin + path + search;
}

function stagesOf({ generator }: View, match: Match | undefined, request: Request): Stage[] {
  if (!match) return [];
  const stage = { route: generator.catalog.compiled(match.route), match };
  if (!isRouteSet(match.route.to)) return [stage];
  const inner = viewOf(match.route.to);
  return [stage, ...stagesOf(inner, recognizerOf(inner).find(request, request.method, match.rest ?? "/"), request)];
}

/** Writes each stage again in the locale, under the path of those before it. */
function translatedPath({ generator }: View, stages: readonly Stage[], locale: string): string {
  let path = generator.defaults.scriptName ?? "";
  for (const { route, match } of stages) {
    const bound = bindOptions(createWriter(route), undefined);
    for (const { name, index, constraint } of route.slots) {
      // Helpers do not check optional segments, but a switcher must not lead to a page that is not there.
      if (name === "locale" && constraint?.test(locale) === false)
        refuseLocale(locale, [`those that match ${constraint}`]);
      bound.values[index] = name === "locale" ? locale : own(match.params, name);
    }
    path = append(path, writePath(bound, undefined));
  }
  return append(path, stages.at(-1)?.match.rest ?? "/");
}

const append = (before: string, path: string): string =>
  path === "/" && before ? before : before.replace(/\/$/, "") + path;

function unchangedPath(view: View, request: Request, locale: string): string {
  const known = view.generator.catalog.memo(listLocales);
  if (known.length > 0 && !known.includes(locale)) refuseLocale(locale, known);
  // To a browser, a path that starts with two slashes is another host.
  return pageUrlOf(view, request).pathname.replace(/^\/+/, "/");
}

function listLocales({ table }: Catalog): string[] {
  return [...new Set([...table.translations.values()].flatMap((versions) => [...versions.keys()]))];
}
