// `resolve` and `direct`: the rules by which a route file says where a record or a helper leads.

import { writeByAction } from "../href/by-action.ts";
import { spellings } from "../href/describe-route.ts";
import type { Generator, UrlKind } from "../href/generator.ts";
import { isUrlOption } from "../href/url-options.ts";
import { foreignValue, isRecord, modelOf, parentIn, RECORD_TAG, toParam } from "../record/record.ts";
import { rowWithId } from "../record/row-or-options.ts";
import { camelize } from "../support/inflection/case.ts";
import { MAX_DEPTH } from "../support/limits.ts";
import { type Fields, isUrl, pick } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import type { ParentRule } from "../table/resolve-rule.ts";
import type { CustomUrl } from "../table/table.ts";
import type { Target, TargetReader } from "./target.ts";

/** What a block has led to: a finished URL, or a target whose route has yet to be chosen. */
export type Outcome = string | { readonly target: Target; readonly options: Fields };

/** What a `resolve` gives for a record: its function's result, or what its data stands for. */
export function runResolver({ rule, block, defaults }: CustomUrl, record: Fields, given: Fields): unknown {
  const options = { ...defaults, ...given };
  if (!rule) return block?.(record, options);
  if (!("parent" in rule)) return [...rule, options];
  // To edit a comment is not to edit its post, so other actions keep to the record's own routes.
  if (options.action != null && options.action !== "show") return [record, options];
  const anchor = options.anchor ?? rule.anchor?.replace(/%\{(\w+)\}/g, (_, field) => anchorField(record, field));
  return [parentOf(record, rule), { ...options, anchor }];
}

/** A field as properties and columns spell it: `postId`, `post_id`, or Sequelize's `PostId`. */
function readField(record: Fields, field: string): unknown {
  const pascalCase = camelize(field).replace(/^./, (first) => first.toUpperCase());
  return foreignValue(
    record,
    [...spellings(field), pascalCase].map((name) => [name]),
  );
}

/** A record's parent of some model: the one that it has loaded, or else a row that holds only the id. */
export function findParent(record: Fields, name: string): object | undefined {
  const loaded = spellings(name)
    .map((field) => parentIn(record, field))
    .find(isRecord);
  if (loaded) return modelOf(loaded) ? loaded : { ...loaded, [RECORD_TAG]: name };
  // A relation that is not loaded may hold its key, as Mongoose's does.
  const id = readField(record, `${name}_id`) ?? readField(record, name);
  return toParam(id) === undefined ? undefined : { id, [RECORD_TAG]: name };
}

function parentOf(record: Fields, { parent: name }: ParentRule): object {
  const parent = findParent(record, name);
  if (parent) return parent;
  const message = `resolve() shows this record on the page of its "${name}", but it has no ${name} or ${camelize(name)}Id.`;
  throw new RoutingError("invalid_target", `${message} Load one of them with the record.`, { parent: name });
}

function anchorField(record: Fields, field: string): string {
  const text = toParam(readField(record, field) ?? (field === "id" ? record._id : undefined));
  if (text !== undefined) return text;
  const message = `The anchor of resolve() needs the record's "${field}", which has no value.`;
  throw new RoutingError("missing_keys", message, { missing: [field] });
}

/** Reads what a `direct` or `resolve` block returned: a URL, a params object or a target. */
export function readResult(
  { generator, reader }: { readonly generator: Generator; readonly reader: TargetReader },
  custom: CustomUrl,
  result: unknown,
  given: Fields,
  kind: UrlKind,
): Outcome {
  // The caller chose the host, the locale and the action, whether or not the block passes its options on.
  const isCarried = (key: string): boolean =>
    isUrlOption(key) ||
    key === "format" ||
    key === "action" ||
    (key === "locale" && generator.compiled.table.translations.size > 0);
  const carried = pick({ ...custom.defaults, ...given }, isCarried);

  if (isUrl(result)) return asKind(generator, `${result}`, carried, kind);
  if (result == null) {
    const message = `The block for "${custom.name}" returned ${result}. Return a URL, a params object or a target.`;
    throw new RoutingError("invalid_target", message, { source: custom.source });
  }
  if (reader.isParams(result)) {
    return writeByAction(generator, { ...carried, ...result, ...pick(carried, (key) => key === "action") }, kind);
  }
  const items: readonly unknown[] = Array.isArray(result) ? result : [];
  const last = items.at(-1);
  // A block may return `["post", { id }]`. After a record, though, an object with an id is a row that lacks its model.
  const followsRecord = typeof items.at(-2) === "object";
  const hasOptions = items.length > 1 && reader.isOptions(last, followsRecord ? rowWithId : undefined);
  const target = reader.read(hasOptions ? items.slice(0, -1) : result);
  return { target, options: { ...carried, ...target.options, ...(hasOptions && last) } };
}

/** Refuses to follow a record's `resolve` after those of `trail`, if that would never end. */
export function refuseCycle(trail: readonly Target[], next: Target): void {
  if (trail.length < MAX_DEPTH && !trail.some(({ parts }) => parts[0]?.record === next.parts[0]?.record)) return;
  // Blocks that make a new record each time never repeat one, so the cycle is shown by model.
  const names = [...trail, next].map(({ parts }) => parts[0]?.model?.lineage[0].name);
  const firstRepeat = names.findIndex((name, index) => names.indexOf(name) < index);
  const cycle = firstRepeat === -1 ? names : names.slice(0, firstRepeat + 1);
  const message = `resolve() goes round in a cycle: ${cycle.join(" → ")}. Return an array, such as [record], to stop at its route.`;
  throw new RoutingError("resolve_cycle", message, { cycle });
}

/** A block's own URL. It loses its origin for a path, and a path gets the default origin for a full URL. */
function asKind(generator: Generator, url: string, options: Fields, kind: UrlKind): string {
  // Browsers take a backslash for a slash here.
  const [origin] = /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}[^/\\?#]*/i.exec(url) ?? [];
  if (origin === undefined) {
    const wantsOrigin = kind === "url" ? generator.knowsHost(options) : kind === "link" && Boolean(options.host);
    return wantsOrigin && url.startsWith("/") ? generator.origin(options) + url : url;
  }
  return kind !== "path" && !options.onlyPath ? url : url.slice(origin.length).replace(/^[/\\\s]*/, "/");
}
