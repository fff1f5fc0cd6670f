import { writeByAction } from "../href/by-action.ts";
import type { Generator, UrlKind } from "../href/generator.ts";
import { isUrlOption } from "../href/url-options.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { type Fields, isUrl, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { CustomUrl } from "../table/table.ts";
import type { ModelPart, ReadTarget, TargetPart, TargetReader } from "./target.ts";
import { ID_FIELDS } from "./to-param.ts";

/** All that following a block needs, besides the block. */
export interface ResolveContext {
  readonly generator: Generator;
  readonly reader: TargetReader;
  readonly kind: UrlKind;
}

/** Where blocks lead: to a finished URL, or to a target for which the caller has yet to choose a route. */
export type Outcome = string | { readonly parts: readonly TargetPart[]; readonly options: Fields };

/** A target's record, if it stands alone and its model has a `resolve` block. */
export function resolvedPart({ parts, isList }: ReadTarget): ModelPart | undefined {
  const lone = parts[0];
  return !isList && lone?.record && lone.model.resolver ? lone : undefined;
}

/** Follows a record's `resolve` block, and those of the records that it leads to. */
export function followResolve(
  context: ResolveContext,
  part: ModelPart,
  options: Fields,
  trail: readonly ModelPart[] = [],
): Outcome {
  refuseCycle(trail, part);
  const resolver = part.model.resolver as CustomUrl;
  const result = resolver.block(part.record, { ...resolver.defaults, ...options });
  return followResult(context, resolver, result, options, [...trail, part]);
}

/** Follows what a `direct` or `resolve` block returned: a URL, a params object or a target. */
export function followResult(
  context: ResolveContext,
  custom: CustomUrl,
  result: unknown,
  given: Fields,
  trail: readonly ModelPart[] = [],
): Outcome {
  const { generator, reader, kind } = context;
  // The caller chose the host, the locale and the action, whether or not the block passes its options on.
  const isCarried = (key: string): boolean =>
    isUrlOption(key) ||
    key === "format" ||
    key === "action" ||
    (key === "locale" && generator.catalog.table.translations.size > 0);
  const carried = pick({ ...custom.defaults, ...given }, isCarried);
  if (isUrl(result)) return asKind(generator, `${result}`, carried, kind);
  if (result == null) {
    const message = `The block for "${custom.name}" returned ${result}. Return a URL, a params object or a target.`;
    throw new RoutingError("invalid_target", message, { source: custom.source });
  }
  if (reader.isParams(result)) {
    return writeByAction(generator, { ...carried, ...result, ...pick(carried, (key) => key === "action") }, kind);
  }

  const hasOptions = Array.isArray(result) && endsInOptions(reader, result);
  const target = reader.read(hasOptions ? result.slice(0, -1) : result);
  const options = { ...carried, ...target.options, ...(hasOptions && result.at(-1)) };
  const next = resolvedPart(target);
  return next ? followResolve(context, next, options, trail) : { parts: target.parts, options };
}

export const hasId = (object: Fields): boolean => ID_FIELDS.some((field) => field in object);

/** A block may return `["post", { id }]`. After a record, though, an object with an id is a row that lacks its model. */
function endsInOptions(reader: TargetReader, items: readonly unknown[]): boolean {
  const last = items.at(-1);
  return items.length > 1 && reader.isUnnamed(last) && !(hasId(last) && typeof items.at(-2) === "object");
}

function refuseCycle(trail: readonly ModelPart[], next: ModelPart): void {
  if (trail.length < MAX_DEPTH && !trail.some(({ record }) => record === next.record)) return;
  // Blocks that make a new record each time never repeat one, so the cycle is shown by model.
  const names = [...trail, next].map(({ model }) => model.lineage[0].name);
  const firstRepeat = names.findIndex((name, index) => names.indexOf(name) < index);
  const cycle = firstRepeat === -1 ? names : names.slice(0, firstRepeat + 1);
  const message = `resolve() goes round in a cycle: ${cycle.join(" → ")}. Return an array, such as [record], to stop at its route.`;
  throw new RoutingError("resolve_cycle", message, { cycle });
}

/** A block's own URL. It loses its origin for a path, and a path gets the view's origin for a full URL. */
function asKind(generator: Generator, url: string, options: Fields, kind: UrlKind): string {
  // Browsers take a backslash for a slash here.
  const [origin] = /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}[^/\\?#]*/i.exec(url) ?? [];
  if (origin === undefined) {
    const wantsOrigin = kind === "url" ? generator.knowsHost(options) : kind === "link" && Boolean(options.host);
    return wantsOrigin && url.startsWith("/") ? generator.origin(options) + url : url;
  }
  return kind !== "path" && !options.onlyPath ? url : url.slice(origin.length).replace(/^[/\\\s]*/, "/");
}
