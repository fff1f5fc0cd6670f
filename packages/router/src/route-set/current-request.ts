import { type CompiledTable, indexOn } from "../href/compiled-table.ts";
import { splitUrl } from "../href/split-url.ts";
import type { Call, RequestOrigin, Segment } from "../href/template.ts";
import { stripScriptName } from "../recognize/normalize-path.ts";
import { type Accept, isRequest, pathOf } from "../recognize/recognizer.ts";
import { fetchRequestOf, type RequestHead } from "../recognize/request-head.ts";
import { ReceivedParts } from "../recognize/request-tests.ts";
import { createScanner, type RouteFinder } from "../recognize/scanner.ts";
import type { Search } from "../recognize/search.ts";
import { describe } from "../support/describe.ts";
import { type Fields, own } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { allParamsOf } from "../table/repeated-names.ts";
import type { Match } from "../table/route.ts";
import type { BoundTable, CurrentRequest, Destination, PageHead } from "./bound-table.ts";

/** What `markServed` notes. It brings its own function, so that a browser's bundle can leave that out. */
interface ServedMark {
  readonly destination: Destination;
  /** Gives any route set of the table the server's match and prefix. */
  bind(bound: BoundTable, request: RequestHead, destination: Destination): BoundTable;
}

export const servedRequestsOf: (compiled: CompiledTable) => WeakMap<RequestHead, ServedMark> = /* @__PURE__ */ indexOn(
  () => new WeakMap(),
);

const scannerOf = /* @__PURE__ */ indexOn(({ table }) => createScanner(table));

export const recognizerOf = ({ recognizer, generator }: BoundTable): RouteFinder =>
  recognizer ?? scannerOf(generator.compiled);

/** The first route of a set that takes a request, as if that had this verb and this normal path. */
export function findMatch(
  bound: BoundTable,
  request: RequestHead,
  verb: string,
  path: string,
  search?: Search,
  accept?: Accept,
): Match | undefined {
  const parts = new ReceivedParts(request, bound.generator.settings.configured);
  return recognizerOf(bound).find(parts, verb, path, search, accept);
}

/** A table that mounts route sets is given this test, so that the bundle of any other lacks that code. */
export const mountSlotOf: (compiled: CompiledTable) => { leadsOn?: MountTest } = /* @__PURE__ */ indexOn(() => ({}));

/** Whether a match is no mount, or one whose set has a route for the rest of the path. */
export type MountTest = (bound: BoundTable, request: RequestHead, match: Match) => boolean;

/** A page's route. As for a server, a mounted set that has none passes the path on, unless no later route takes it. */
export function findPage(bound: BoundTable, request: RequestHead, path: string): Match | undefined {
  const { leadsOn } = mountSlotOf(bound.generator.compiled);
  const find = (accept?: Accept) => findMatch(bound, request, request.method, path, undefined, accept);
  return (leadsOn && find((match) => leadsOn(bound, request, match))) ?? find();
}

/** Binds a table to a request, whose origin it takes and whose params it recalls. */
export function forRequest(bound: BoundTable, request: RequestHead): BoundTable {
  if (!isRequest(request)) {
    const message = `The request must be a Fetch Request, not ${describe(request)}. Make one with new Request(url).`;
    throw new RoutingError("invalid_argument", message);
  }
  const { generator, mount } = bound;
  const served = servedRequestsOf(generator.compiled).get(request);
  if (mount?.isInPaths && !(served && mount.isServed)) {
    return mount.bind(bound, { ...mount, outer: forRequest(mount.outer, request) });
  }
  return served ? served.bind(bound, request, served.destination) : forUnservedRequest(bound, request);
}

/** Binds an outermost table to a request whose route no server has found. */
export function forUnservedRequest(bound: BoundTable, request: PageHead): BoundTable {
  const { table, recognizer, generator } = bound;
  const current = new PageRequest(generator.compiled, request, () => recognizePage(bound, request));
  return { table, recognizer, generator: generator.forRequest(current), current, mount: undefined };
}

function recognizePage(bound: BoundTable, request: RequestHead): Match | undefined {
  try {
    const path = pathOf(request);
    return findPage(bound, request, stripScriptName(path, bound.generator.defaults.scriptName) ?? path);
  } catch (error) {
    // The page that reports a bad path needs links too.
    const isBadPath = error instanceof RoutingError && (error.code === "bad_escape" || error.code === "path_too_long");
    if (isBadPath) return undefined;
    throw error;
  }
}

/** Many pages never ask for the request's origin or its params, so each is worked out on first use. */
export class PageRequest implements CurrentRequest {
  readonly head: PageHead;
  readonly #compiled: CompiledTable;
  readonly #paramsWithoutMatch: (() => Fields) | undefined;
  #recognize: (() => Match | undefined) | undefined;
  #match: Match | undefined;
  #params: Fields | undefined;
  #origin: RequestOrigin | undefined;

  constructor(
    compiled: CompiledTable,
    request: PageHead,
    recognize: () => Match | undefined,
    paramsWithoutMatch?: () => Fields,
  ) {
    this.#compiled = compiled;
    this.head = request;
    this.#recognize = recognize;
    this.#paramsWithoutMatch = paramsWithoutMatch;
  }

  get request(): Request {
    return this.head.sent ?? fetchRequestOf(this.head);
  }

  match(): Match | undefined {
    if (this.#recognize) this.#match = this.#recognize();
    this.#recognize = undefined;
    return this.#match;
  }

  params(): Fields {
    const match = this.match();
    this.#params ??= match ? allParamsOf(match) : (this.#paramsWithoutMatch?.() ?? {});
    return this.#params;
  }

  /** Decides for helpers and targets alike. A locale or a tenant is always given, and a parent or an id only sometimes. */
  paramFor({ route, basis }: Call, { name, resource, namedOnly, models }: Segment): unknown {
    const value = own(this.params(), name);
    if (!resource) return value;
    // On one post's page, `polymorphicPath(comment)` may be about a comment of another post.
    const mustComeFromRecords = basis === "inferred route" || (route.strict && basis === "records");
    // No record knows the params of a mount around its route.
    if (mustComeFromRecords && !namedOnly) return undefined;
    // The `id` on a post's page is no comment's.
    const match = route.strict ? this.match() : undefined;
    const onPage = match && this.#compiled.template(match.route).segments.find((segment) => segment.name === name);
    return onPage?.resource && !onPage.models.some((model) => models.includes(model)) ? undefined : value;
  }

  origin(): RequestOrigin {
    if (!this.#origin) {
      const [protocol = "", host = ""] = splitUrl(this.head.url).origin.split("//");
      this.#origin = { protocol, host };
    }
    return this.#origin;
  }
}

/** A request's URL as the browser has it. A proxy may have taken the `scriptName`, or the start of it, off its path. */
export function pageUrlOf({ generator, mount }: BoundTable, request: PageHead): URL {
  // A named page may lie outside the mount.
  if (mount && (mount.isInPaths || request.sent)) return pageUrlOf(mount.outer, request);
  const url = new URL(request.url);
  const scriptName = generator.defaults.scriptName?.replace(/\/$/, "");
  if (!scriptName) return url;
  const path = url.pathname.replace(/%[\da-f]{2}/gi, (escaped) => escaped.toUpperCase());
  if (stripScriptName(path, scriptName) !== undefined) return url;

  // Under a mount or a framework's prefix, the end of the `scriptName` is still there. Only the server knows how much.
  const served = servedRequestsOf(generator.compiled).get(request);
  const kept = served ? segmentsOf(path).length - segmentsOf(served.destination.path).length : 0;
  const stripped = segmentsOf(scriptName).slice(0, kept > 0 ? -kept : undefined);
  url.pathname = ["", ...stripped].join("/") + url.pathname;
  return url;
}

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);
