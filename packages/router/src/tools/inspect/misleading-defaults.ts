import { underscore } from "../../support/inflection/case.ts";
import type { Route } from "../../table/route.ts";
import { hasSegment } from "../../table/tokens.ts";

const VERB = /^(get|head|post|put|patch|delete|options|all)$/i;

/** An option that the DSL does not know becomes a default param, which looks as if it had worked. */
export function misleadingDefaults(route: Route, list: readonly Route[]): string[] {
  const { defaults } = route;
  const guards = ["middleware", "use"].filter((key) => Object.hasOwn(defaults, key));
  const hosts = ["host", "subdomain"].filter((key) => /(^|\.):[a-z_]/i.test(`${defaults[key]}`));
  const verbs = ["method", "methods", "verb", "verbs"].filter(
    (key) =>
      isStrayOption(route, key) &&
      [defaults[key]].flat().some((value) => typeof value === "string" && VERB.test(value)),
  );
  const names = isMeantAsName(route, list) ? ["name"] : [];
  const note = (keys: string[], rest: string) => keys.map((key) => `"${key}" is only a default param here, ${rest}`);
  const ifMeant = 'If you mean a param, put it under "defaults".';
  return [
    ...note(guards, "and guards nothing. Draw the routes inside r.use()."),
    ...note(hosts, 'and matches nothing. Put it under "constraints".'),
    ...note(verbs, `and sets no verb. Use a method such as post(), or match() with "via". ${ifMeant}`),
    ...note(names, `and names no route. Use "as". ${ifMeant}`),
    ...(isStrayOption(route, "target") && defaults.kind === "redirect"
      ? ["This redirect() stands in place of the options, and redirects nothing. Write { to: redirect(…) }."]
      : []),
  ];
}

/** Whether a key was given as a plain option, and not under `defaults` or for a segment. */
function isStrayOption({ origin, tokens }: Route, key: string): boolean {
  return origin.optionKeys.includes(key) && !hasSegment(tokens, key);
}

/** `name` is an ordinary param too, as in `get("terms", { to: "pages#show", name: "tos" })`. */
function isMeantAsName(route: Route, list: readonly Route[]): boolean {
  const { controller, action, name } = route.defaults;
  if (!isStrayOption(route, "name") || typeof name !== "string" || !/^[a-z_][\w.-]*$/i.test(name)) return false;
  if (route.name === underscore(name) || isNamedByAs(route)) return false;
  const tellsRoutesApart = list.some(
    ({ defaults }) =>
      defaults.controller === controller && defaults.action === action && (defaults.name ?? name) !== name,
  );
  return route.kind !== "action" || !tellsRoutesApart;
}

/** Outside a resource, a route's word comes from its path unless `as` gave it. */
function isNamedByAs({ origin: { word, resources }, pattern }: Route): boolean {
  return resources.length === 0 && word !== undefined && !pattern.replace(/\W+/g, "_").includes(word);
}
