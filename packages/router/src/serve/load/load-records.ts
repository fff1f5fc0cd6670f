// From a request's segments to its records.

import { describeParent } from "../../href/describe-parent.ts";
import type { RequestHead } from "../../recognize/request-head.ts";
import { compareWithParent, type ParentKeys } from "../../record/compare-parent.ts";
import { isQuery } from "../../record/orm.ts";
import { unwrap } from "../../record/record.ts";
import type { Destination } from "../../route-set/bound-table.ts";
import { describe } from "../../support/describe.ts";
import { camelize } from "../../support/inflection/case.ts";
import { cached, type Fields, isObject, own } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";
import { allParamsOf } from "../../table/repeated-names.ts";
import type { Route } from "../../table/route.ts";
import { stepsTo } from "../dispatch/destination.ts";
import { isResponse } from "../http/responses.ts";
import { Context } from "../run/context.ts";
import { canonicalRedirect, type FoundRecord } from "./canonical.ts";
import {
  type CheckedLoader,
  loaderNameOf,
  type PathResource,
  type Records,
  readLoaders,
  resourcesInPath,
} from "./loaders.ts";
import { tagRecord } from "./tag-record.ts";

/** How loading ends for a request. */
export type Loaded =
  | { readonly kind: "records"; readonly records: Records }
  /** A loader's own answer, or the redirect of a canonical one. */
  | { readonly kind: "respond"; readonly response: Response }
  | { readonly kind: "miss" };

/** Runs a request's loaders, outermost first. */
export type LoadRecords = (request: RequestHead, context: Context) => Promise<Loaded>;

/** A resource in a route's path that has a loader. */
interface Level {
  readonly name: string;
  readonly resource: PathResource;
  readonly loader: CheckedLoader;
  readonly keys: ParentKeys;
}

/** A level, with what one request says of it. */
interface Lookup {
  readonly level: Level;
  readonly step: Destination;
  readonly value: string;
}

type Found = Lookup & FoundRecord;

/**
 * Gives the function that settles what a request will load. It reads the segments at once, so that nothing which
 * middleware does to `params` can lead to a record other than the URL's.
 *
 * @throws `missing_loader` if a resource that has a loader lies under one that has none.
 */
export function loadPlanner(
  owner: string,
  list: readonly Route[],
  load: object,
): (destination: Destination) => LoadRecords | undefined {
  const loaders = readLoaders(owner, list, load);
  const levels = new Map<Route, Level[]>();
  const levelsOf = (route: Route): Level[] =>
    resourcesInPath(route).flatMap((resource) => {
      const name = loaderNameOf(resource);
      const loader = loaders.get(name);
      return loader
        ? { name, resource, loader, keys: describeParent([resource.member, resource.model], resource.param) }
        : [];
    });

  return (destination) => {
    if (destination.match.route.kind === "redirect") return undefined;
    const lookups = stepsTo(destination).flatMap((step) =>
      cached(levels, step.match.route, levelsOf).map((level) => {
        return { level, step, value: String(own(allParamsOf(step.match), level.resource.segment) ?? "") };
      }),
    );
    return (request, context) => loadAll(destination, lookups, request, context);
  };
}

async function loadAll(
  destination: Destination,
  lookups: readonly Lookup[],
  request: RequestHead,
  context: Context,
): Promise<Loaded> {
  const found: Found[] = [];
  let records: Records = {};
  for (const lookup of lookups) {
    const { level, value } = lookup;
    const { name, loader, resource } = level;
    const parts = value.split("_");
    const keySize = [loader.primaryKey].flat().length;
    if (keySize > 1 && resource.param === "id" && parts.length !== keySize) return { kind: "miss" };

    const answer = await loader.find(Context.extend(context, { value, parts, parents: records }));
    if (answer == null || answer === false) return { kind: "miss" };
    if (isResponse(answer)) return { kind: "respond", response: answer };
    const given = expectRecord(name, answer);
    const parent = found.at(-1);
    if (parent && !(await liesUnder(level, given, parent, records))) return { kind: "miss" };

    const record = withTags(level, given, [...found]);
    found.push({ ...lookup, name, record, segment: resource.segment });
    records = { ...records, [name]: record };
  }
  // Only now, so that no redirect tells of a record that the request may not have.
  const canonical = found.filter(({ level }) => level.loader.canonical);
  const response = canonicalRedirect(destination, request, canonical);
  return response ? { kind: "respond", response } : { kind: "records", records };
}

function expectRecord(name: string, answer: unknown): Fields {
  if (isObject(answer) && !isQuery(answer)) return answer;
  const given = isObject(answer) ? "a query that was not run" : describe(answer);
  const fix = Array.isArray(answer) ? " Return the first row." : "";
  throw new RoutingError(
    "invalid_response",
    `The loader "${name}" must return a record, nothing or a Response, not ${given}.${fix}`,
  );
}

async function liesUnder({ name, loader }: Level, record: Fields, parent: Found, parents: Records): Promise<boolean> {
  if (loader.belongsTo) {
    const answer = await loader.belongsTo(record, parents);
    // An empty list of rows is truthy.
    if (!answer || answer === true) return answer === true;
    throw new RoutingError("invalid_response", `belongsTo of the loader "${name}" must return true or false.`);
  }
  const verdict = compareWithParent(unwrap(record), unwrap(parent.record), parent.level.keys);
  if (verdict === "child" || verdict === "not a child") return verdict === "child";
  const lack =
    verdict === "no parent key"
      ? `the ${parent.name} lacks the key that it points to. Load that`
      : `it has no foreign key such as ${camelize(`${parent.level.resource.member}_id`)}. Load one`;
  const message = `Nothing says whether the ${name} belongs to the ${parent.name}: ${lack}, or give the loader "${name}" a belongsTo(record, parents).`;
  throw new RoutingError("unscoped_record", message, { name, parent: parent.name });
}

function withTags({ name, loader, resource }: Level, given: Fields, parents: readonly Found[]): Fields {
  // A presenter's model is the one that URLs are read from.
  const row = unwrap(given);
  const record = tagRecord(row, {
    model: resource.model,
    primaryKey: loader.primaryKey,
    // A foreign key leads to one parent, but `belongsTo` may take a record under several.
    place: loader.belongsTo ? JSON.stringify([name, ...parents.map(({ name, value }) => [name, value])]) : name,
    parentAt: parents.length > 0 ? parentFinder(row, loader, parents) : undefined,
  });
  return row === given ? record : given;
}

/** The record may outlive its request, so this keeps nothing of that but the parents. */
function parentFinder(row: Fields, { belongsTo }: CheckedLoader, found: readonly Found[]) {
  const parents = found.map(({ level, record }) => ({ level, record: unwrap(record) })).toReversed();
  return (field: string): Fields | undefined => {
    const [nearest] = parents;
    const hasMoved = !belongsTo && nearest && compareWithParent(row, nearest.record, nearest.level.keys) !== "child";
    return hasMoved ? undefined : parents.find(({ level }) => level.keys.owners.includes(field))?.record;
  };
}
