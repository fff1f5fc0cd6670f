import { RoutingError } from "../errors/routing-error.ts";
import type { CompiledRoute } from "../generate/compile-route.ts";
import { isTiedToOrigin } from "../generate/write-link.ts";
import { writeUrl } from "../generate/write-origin.ts";
import { refuseLocale, writePath } from "../generate/write-route.ts";
import { bindOptions, createWriter } from "../generate/writer.ts";
import { own } from "../objects.ts";
import type { Match } from "../recognize/match.ts";
import { splitUrl } from "../url/split-url.ts";
import type { CurrentRequest, View } from "../view.ts";
import { pageUrlOf } from "./current-request.ts";

/** The current page in another locale, with its query. A page that is in no locale is the same in all. */
export function pageInLocale(view: View, locale: string, kind: "path" | "url"): string {
  const { current, generator } = view;
  if (!current) {
    const message = `${kind}InLocale() needs the current request. Call it on forRequest(request), or on an action's routes.`;
    throw new RoutingError("missing_request", message);
  }
  const outermost = outermostOf(view);
  const path = translatePath(view, locale) ?? unchangedPath(view, outermost, current, locale);
  const { search } = splitUrl(current.request.url);
  if (kind === "path") return path + search;

  // The page stays on the subdomain or the tenant that its route is for.
  const match = outermost.current?.match();
  const route = match && outermost.generator.catalog.compiled(match.route);
  if (!route || !(route.hostLabels || isTiedToOrigin(route))) return generator.origin({}) + path + search;
  return (
    splitUrl(writeUrl(bindOptions(outermost.generator.writer(match.route), undefined), outermost.current)).origin +
    path +
    search
  );
}

const outermostOf = (view: View): View => (view.mount ? outermostOf(view.mount.outer) : view);

/** The path of a view's match in a locale, or `undefined` if neither its route nor a mount around it has locales. */
function translatePath(view: View, locale: string): string | undefined {
  const { mount, generator } = view;
  const match = view.current?.match();
  if (!match) return mount && translatePath(mount.outer, locale);

  const around = mount && translateMount(mount.outer, locale);
  const route = generator.catalog.compiled(match.route);
  if (!around?.hasLocale && !hasLocale(route)) return undefined;
  const path = writeMatch(route, match, locale, around?.prefix ?? generator.defaults.scriptName);
  return match.rest === undefined || match.rest === "/" ? path : path.replace(/\/$/, "") + match.rest;
}

/** The path of the mount that a view has matched, in a locale. */
function translateMount(view: View, locale: string): { prefix: string; hasLocale: boolean } | undefined {
  const { mount, generator } = view;
  const match = view.current?.match();
  if (!match) return undefined;
  const around = mount && translateMount(mount.outer, locale);
  const route = generator.catalog.compiled(match.route);
  const prefix = writeMatch(route, match, locale, around?.prefix ?? generator.defaults.scriptName);
  return { prefix, hasLocale: hasLocale(route) || around?.hasLocale === true };
}

const hasLocale = ({ slots }: CompiledRoute): boolean => slots.some(({ name }) => name === "locale");

function writeMatch(route: CompiledRoute, { params }: Match, locale: string, scriptName: unknown): string {
  const bound = bindOptions(createWriter(route, { scriptName }), undefined);
  for (const { name, index, constraint } of route.slots) {
    // Helpers do not check optional segments, but a switcher must not lead to a page that is not there.
    if (name === "locale" && constraint?.test(locale) === false)
      refuseLocale(locale, [`those that match ${constraint}`]);
    bound.values[index] = name === "locale" ? locale : own(params, name);
  }
  return writePath(bound, undefined);
}

function unchangedPath(view: View, outermost: View, { request }: CurrentRequest, locale: string): string {
  const known = [...new Set([view, outermost].flatMap(({ generator }) => generator.catalog.memo(listLocales)))];
  if (known.length > 0 && !known.includes(locale)) refuseLocale(locale, known);
  // To a browser, a path that starts with two slashes is another host.
  return pageUrlOf(view, request).pathname.replace(/^\/+/, "/");
}

const listLocales = ({ table }: View["generator"]["catalog"]): string[] => [
  ...new Set([...table.translations.values()].flatMap((versions) => [...versions.keys()])),
];
