// Routes whose path, and perhaps whose host, depends on the locale.

import { describe } from "../support/describe.ts";
import { type Fields, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { hostnameOf } from "./origin.ts";
import { textsFor } from "./path.ts";
import type { Call, RequestContext, TemplateOptions, Texts } from "./template.ts";
import { segmentAt } from "./template.ts";

/** Gives the locale for a call that has none. */
type LocaleFinder = (call: Call, request: RequestContext | undefined) => string | undefined;

/** Texts by locale, the first locale first. `index` is that of the segment `locale`, which chooses among them. */
export function localizedTexts(
  index: number,
  byLocale: Readonly<Record<string, Texts>>,
  findLocale?: LocaleFinder,
): Texts {
  const versions = new Map<unknown, Texts>(Object.entries(byLocale));
  const [first] = versions.values();
  return (call, request) => {
    const { route, values, defaults } = call;
    let given = values[index] === undefined ? defaults[index] : values[index];
    if (given === undefined) {
      // The request may be in a locale that this route lacks.
      const recalled = request && own(request.params(), "locale");
      given = versions.has(recalled) ? recalled : findLocale?.(call, request);
    }
    const segment = segmentAt(route, index);
    const locale = typeof given === "string" ? given : segment.text(route, segment, given);
    values[index] = locale;
    const texts = locale === "" ? first : versions.get(locale);
    return textsFor(texts ?? refuseLocale(locale, Object.keys(byLocale)), call, request);
  };
}

export function refuseLocale(locale: unknown, known: readonly string[]): never {
  const message = `The locale ${describe(locale)} is unknown. The routes have ${known.join(", ")}.`;
  throw new RoutingError("unknown_locale", message, { locale, known });
}

/** For each locale, the options such as `host` that its routes are tied to. */
type Hosts = Readonly<Record<string, Fields>>;

/** Finds the first locale that is served on the host that a call names, or else on the current or the default one. */
export function localeOfHost(hosts: Hosts): LocaleFinder {
  return ({ origin, defaultOrigin: { options } }, request) => {
    const host = origin?.host ?? (request?.origin() ?? globalThis.location)?.host ?? options?.host;
    if (!host) return undefined;
    const current = { tldLength: options?.tldLength, host };
    const hostname = hostnameOf({ ...current, ...origin });
    return Object.keys(hosts).find((locale) => hostnameOf({ ...current, ...hosts[locale] }) === hostname);
  };
}

type OriginOfCall = NonNullable<TemplateOptions["origin"]>;

/** The host of the locale that a call's path is in, with its tenant if it has one. */
export function localizedOrigin(
  index: number,
  hosts: Hosts,
  tenants: Readonly<Record<string, OriginOfCall>> = {},
): OriginOfCall {
  const [first = ""] = Object.keys(hosts);
  return (call) => {
    const locale = (call.values[index] as string) || first;
    return { ...hosts[locale], ...own(tenants, locale)?.(call) };
  };
}
