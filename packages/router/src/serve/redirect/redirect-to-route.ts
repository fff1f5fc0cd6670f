import { startCall } from "../../href/call.ts";
import { respell } from "../../href/query-spelling.ts";
import { amendUrl, splitUrl } from "../../href/split-url.ts";
import { toParam } from "../../record/record.ts";
import type { Destination } from "../../route-set/bound-table.ts";
import { forRequest } from "../../route-set/current-request.ts";
import { type Fields, own, pick } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { allParamsOf } from "../../table/repeated-names.ts";
import type { Match, Route, RouteRedirect } from "../../table/route.ts";
import { ClientError } from "../errors/client-error.ts";

/** Where a `redirectToRoute` leads: a path, or a full URL if the route is on another origin. */
export function routeLocation(
  { route: name, target: given }: RouteRedirect,
  { bound, match }: Destination,
  request: Request,
): string {
  const { generator } = forRequest(bound, request);
  // Drawing has checked the name.
  const route = generator.compiled.named(name) as Route;
  const params = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, fill(value, match)]));
  const pathParams = keptParams(match, generator.settings.template(route).locales);
  const call = blamingClient(() => startCall(generator.defaultsOf(route), { pathParams, ...params }));
  const { origin, path, search, hash } = splitUrl(blamingClient(() => generator.finish(call, "link")));

  // A key that the redirect gives replaces the request's, even where its own value is left out of the URL.
  const keys = [...call.query, ...call.params].map(({ key }) => key);
  const dropped = Object.fromEntries(
    [...keys, ...Object.keys(pick(params, (_, value) => value === null))].map((key) => [key, null]),
  );
  const { search: asked } = splitUrl(request.url);
  const kept = Object.keys(dropped).length > 0 ? amendUrl(asked, { params: dropped }) : asked;
  const query = search && kept ? amendUrl(`${kept}&${search.slice(1)}`, {}) : kept || search;
  return origin + path + respell(query, call.route.spelling) + hash;
}

function fill(value: unknown, { params }: Match): unknown {
  if (typeof value !== "string") return value;
  return value.replace(/%\{(\w+)\}/g, (_, name: string) => toParam(own(params, name)) ?? "");
}

/** All of a request's params but a format that its path does not spell, and a locale that the new route lacks. */
function keptParams(match: Match, locales: readonly string[] | undefined): Fields {
  return pick(allParamsOf(match), (key, value) => {
    if (key === "format") return value !== match.route.defaults.format;
    return key !== "locale" || !locales || locales.includes(`${value}`);
  });
}

/** The old route may take a value that the new one does not. A missing one, though, is the route file's fault. */
function blamingClient<Result>(write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    const isBadValue = error instanceof RoutingError && /^(broken_constraint|invalid_value)$/.test(error.code);
    if (!isBadValue) throw error;
    throw new ClientError(error.code, "The page that this one has moved to cannot take its path.", error.details);
  }
}
