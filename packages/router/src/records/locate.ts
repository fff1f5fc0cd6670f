import { describe } from "../errors/describe.ts";
import { RoutingError } from "../errors/routing-error.ts";
import { didYouMean } from "../errors/suggest.ts";
import type { Form, Generator } from "../generate/generator.ts";
import { MAX_DEPTH } from "../limits.ts";
import { type Fields, isPlainObject, isUrl, pick } from "../objects.ts";
import type { Route } from "../routes/route.ts";
import type { CustomUrl } from "../routes/table.ts";
import { ID_FIELDS } from "../url/to-param.ts";
import { isUrlOption } from "../url/url-options.ts";
import { classKeyOf, recordKeyOf } from "./identify.ts";
import { type Filling, fillByName, planByName, railsName, type Term, termsOf } from "./name-rule.ts";
import { type Reader, readTarget, showTarget, type TargetPart } from "./target.ts";

/** Where a target leads. A URL that a block gave has no route. */
export interface Destination {
  readonly url: string;
  readonly route: Route | undefined;
}

/** A view of a table, and a way of choosing its route for a target. */
export interface Site extends Reader {
  readonly generator: Generator;
  readonly place: (parts: readonly TargetPart[], action: string | undefined, options: Fields) => Filling;
}

/** The records that `resolve` blocks have led through. */
type Trail = readonly TargetPart[];

/** The router's own site, for `direct` blocks that return records. It knows Rails' naming rule and no other. */
export function siteByName(generator: Generator): Site {
  const { catalog } = generator;
  return {
    catalog,
    generator,
    identify: undefined,
    place(parts, action, options) {
      const terms = parts.map((part) => termsOf(part)[0] as Term);
      const plan = planByName(catalog, terms, action);
      if (plan) return fillByName(generator, plan, parts, options);
      const name = railsName(terms, action);
      const hint = didYouMean(
        name,
        catalog.table.list.flatMap((route) => route.name ?? []),
      );
      throw new RoutingError("no_route", `No route is named "${name}", for ${showTarget(parts)}.${hint}`, {
        tried: [name],
      });
    },
  };
}

/** Finds a target's URL, by its `resolve` block if it is a lone record that has one. */
export function locate(site: Site, target: unknown, given: Fields, form: Form, trail: Trail = []): Destination {
  const parts = readTarget(site, target);
  const [lone] = parts;
  const resolver = !Array.isArray(target) && lone?.record ? lone.model.resolver : undefined;
  if (lone && resolver) {
    refuseCycle(trail, lone);
    const result = resolver.block(lone.record, { ...resolver.defaults, ...given });
    return follow(site, resolver, result, given, form, [...trail, lone]);
  }
  const { action, ...options } = given;
  if (action != null && (typeof action !== "string" || action === "")) {
    throw new RoutingError("invalid_option", `An action is a word such as "edit", not ${describe(action)}.`, {
      option: "action",
    });
  }
  const { route, params } = site.place(parts, action ?? undefined, options);
  return { route, url: site.generator.write(route, params, form) };
}

function refuseCycle(trail: Trail, next: TargetPart): void {
  if (trail.length < MAX_DEPTH && !trail.some(({ record }) => record === next.record)) return;
  // Blocks that make a new record each time never repeat one, so the cycle is shown by model.
  const names = [...trail, next].map(({ model }) => model?.lineage[0].name);
  const cycle = names.slice(0, names.findIndex((name, index) => names.indexOf(name) < index) + 1 || undefined);
  const message = `resolve() goes round in a cycle: ${cycle.join(" → ")}. Return an array, such as [record], to stop at its route.`;
  throw new RoutingError("resolve_cycle", message, { cycle });
}

/** Finds the URL for what a `direct` or `resolve` block returned: a URL, a params object or a target. */
export function follow(
  site: Site,
  custom: CustomUrl,
  result: unknown,
  given: Fields,
  form: Form,
  trail: Trail = [],
): Destination {
  // The caller chose the host and the action, whether or not the block passes its options on.
  const carried = pick(
    { ...custom.defaults, ...given },
    (key) => isUrlOption(key) || key === "format" || key === "action",
  );
  if (isUrl(result)) {
    return { route: undefined, url: inForm(site.generator, `${result}`, carried, form) };
  }
  if (result == null) {
    const message = `The block for "${custom.name}" returned ${result}. Return a URL, a params object or a target.`;
    throw new RoutingError("invalid_target", message, { source: custom.source });
  }
  if (isParams(site, result)) {
    return {
      route: undefined,
      url: site.generator.writeByAction({ ...carried, ...result, ...pick(carried, (key) => key === "action") }, form),
    };
  }
  const options = Array.isArray(result) && endsInOptions(site, result) ? result.at(-1) : undefined;
  return locate(site, options ? (result as unknown[]).slice(0, -1) : result, { ...carried, ...options }, form, trail);
}

/** Whether a value is a plain object that nothing marks as a record. */
export function isUnnamed({ identify }: Reader, value: unknown): value is Fields {
  return (
    isPlainObject(value) && typeof value.toModel !== "function" && !classKeyOf(value) && !recordKeyOf(value, identify)
  );
}

/** Whether a value names a route by its `controller` or `action`. */
export function isParams(reader: Reader, value: unknown): value is Fields {
  return isUnnamed(reader, value) && ("controller" in value || "action" in value);
}

export const hasId = (object: Fields): boolean => ID_FIELDS.some((field) => field in object);

/**
 * After a record, an object with an id is a row that lacks its model. Taken for options, it would spill its columns.
 */
function endsInOptions(reader: Reader, items: readonly unknown[]): boolean {
  const last = items.at(-1);
  return items.length > 1 && isUnnamed(reader, last) && !(hasId(last) && typeof items.at(-2) === "object");
}

/** A block's own URL: without its origin for a path, and with the view's for a full URL if it has none. */
function inForm(generator: Generator, url: string, options: Fields, form: Form): string {
  const [origin] = /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}[^/\\?#]*/i.exec(url) ?? [];
  if (origin === undefined) {
    return form === "url" && url.startsWith("/") && generator.knowsHost(options)
      ? generator.origin(options) + url
      : url;
  }
  return form === "url" && !options.onlyPath ? url : url.slice(origin.length).replace(/^[/\\\s]*/, "/");
}
