import { Drawing } from "../../../dsl/drawing.ts";
import { checkConfig } from "../../../dsl/option-rules.ts";
import type { RoutesConfig } from "../../../dsl/options.ts";
import { createRouteSet } from "../../../route-set/route-set.ts";
import type { RouteSet, RouteTypes, UntypedRoutes } from "../../../route-set/types.ts";
import { refuseOption } from "../../../support/check-options.ts";
import { describe } from "../../../support/describe.ts";
import { createInflector } from "../../../support/inflection/english.ts";
import type { Inflections } from "../../../support/inflection/inflector.ts";
import { cached } from "../../../support/objects.ts";
import { RoutingError } from "../../../support/routing-error.ts";
import { helperStem } from "../../../table/table.ts";
import { withoutFormat } from "../../../table/variants.ts";
import { claimName } from "../../codegen/syntax.ts";
import { decodeText } from "../../decode-text.ts";
import { APPLICATION, atLine, type Row, readRows, refuseRow } from "./read-rows.ts";
import { rowToRoute } from "./row-to-route.ts";

/**
 * The settings of `drawRoutes` that a listing does not show.
 *
 * @example
 * const config: ListingConfig = { defaultUrlOptions: { host: "example.com" } };
 */
export type ListingConfig = Pick<RoutesConfig, "defaultUrlOptions" | "inflections" | "strict">;

const SETTINGS: readonly string[] = ["defaultUrlOptions", "inflections", "strict"];

/**
 * Reads what `bin/rails routes` prints, as a route set with Rails' names. An engine is a mounted set. A listing shows no
 * guards, so the set writes and recognizes URLs, but cannot be served.
 *
 * @param listing The text, or its bytes in UTF-8 or UTF-16.
 * @throws `invalid_listing`, with the line, if a row cannot be read.
 * @example
 * const routes = routesFromRails(readFileSync("config/routes.txt"));
 * routes.path("new_user_session"); // "/users/sign_in"
 */
export function routesFromRails<Types extends RouteTypes = UntypedRoutes>(
  listing: string | Uint8Array,
  config?: ListingConfig,
): RouteSet<Types>;
export function routesFromRails(listing: unknown, config: ListingConfig = {}): RouteSet {
  const unknown = Object.keys(config ?? {}).find((key) => !SETTINGS.includes(key));
  if (unknown) refuseOption(unknown, `routesFromRails() has no option "${unknown}". It takes ${SETTINGS.join(", ")}.`);
  return readListing(textOf(listing), undefined, checkConfig({ ...config }));
}

/** One word, or one line that ends in a file's extension. No listing is either. */
const FILE_PATH = /^(?:\S+|.*\.\w+)$/;

function textOf(listing: unknown): string {
  if (typeof listing === "string") {
    if (!FILE_PATH.test(listing)) return listing;
    const message = `routesFromRails() takes the listing's text, not a path. Pass readFileSync(${describe(listing)}).`;
    throw new RoutingError("invalid_argument", message);
  }
  if (!ArrayBuffer.isView(listing)) {
    const message = `routesFromRails() takes the text or the bytes that "bin/rails routes" prints, not ${describe(listing)}.`;
    throw new RoutingError("invalid_argument", message);
  }
  const text = decodeText(new Uint8Array(listing.buffer, listing.byteOffset, listing.byteLength));
  if (text !== undefined) return text;
  throw new RoutingError("bad_encoding", "The listing is not in UTF-8 or UTF-16. Save it again as UTF-8.");
}

/** @param file Where the text came from, for messages and for each route's `source`. */
export function readListing(text: string, file: string | undefined, config: ListingConfig = {}): RouteSet {
  const sections = readRows(text, file);
  const sets = new Map<string, RouteSet>();

  function setOf(section: string, around: readonly string[]): RouteSet {
    if (around.includes(section)) refuseRow(`${section} is mounted inside itself.`);
    const rows = sections.get(section) ?? [];
    const drawing = new Drawing({ ...config, inflections: withPlurals(rows, config.inflections) });
    const numbered = numberClashingHelpers(rows);
    for (const row of rows) {
      const { line, endpoint } = row;
      atLine(line, file, () => {
        const engine = sections.has(endpoint) && cached(sets, endpoint, () => setOf(endpoint, [...around, section]));
        if (row.name && drawing.hasRoute(row.name)) refuseRow(`An earlier row has the name "${row.name}" too.`);
        const route = rowToRoute(row, engine || undefined, file ? { file, line, column: 1 } : undefined);
        const stem = numbered.get(row);
        drawing.addRoute(stem ? Object.freeze({ ...route, helperStem: stem }) : route);
      });
    }
    return createRouteSet(drawing.finish());
  }

  const routes = setOf(APPLICATION, []);
  for (const [section, [first]] of sections) {
    if (section === APPLICATION || sets.has(section) || !first) continue;
    atLine(first.line, file, () => refuseRow(`No row mounts ${section}. List all the routes, with no -g or -c.`));
  }
  return routes;
}

/** `step_1` and `step1` would share `step1Path`, so the later row's helpers start with `step12`. */
function numberClashingHelpers(rows: readonly Row[]): Map<Row, string> {
  const stems = new Map(rows.flatMap((row) => (row.name ? [[row, helperStem(row.name)] as const] : [])));
  const taken = new Set(stems.values());
  const seen = new Set<string>();
  const numbered = new Map<Row, string>();
  for (const [row, stem] of stems) {
    if (seen.has(stem)) numbered.set(row, claimName(stem, taken));
    seen.add(stem);
  }
  return numbered;
}

/** Takes irregular plurals from the listing: if it has `leaf` and `leafs`, a `Leaf` must lead to `leafs`, not `leaves`. */
function withPlurals(rows: readonly Row[], given: Inflections | undefined): Inflections | undefined {
  const { pluralize } = createInflector(given);
  const pathOf = ({ path }: Row): string => withoutFormat(path);
  const lastWord = (name: string | undefined): string | undefined => name?.match(/[a-z]+$/)?.[0];
  const collections = new Map(rows.filter(({ name }) => name).map((row) => [pathOf(row), row]));
  const irregular = new Map<string, string>();
  for (const row of rows) {
    const collection = collections.get(pathOf(row).replace(/\/:\w+$/, ""));
    const [one, many] = [lastWord(row.name), lastWord(collection?.name)];
    if (!one || !many || one === many || many === pluralize(one) || one.slice(0, 2) !== many.slice(0, 2)) continue;
    const isResource =
      /#(show|update|destroy)$/.test(row.endpoint) && /#(index|create)$/.test(`${collection?.endpoint}`);
    if (isResource && row.endpoint.includes(`${many}#`)) irregular.set(one, many);
  }
  const own = given?.irregular ?? [];
  return irregular.size === 0
    ? given
    : { ...given, irregular: [...irregular, ...(Array.isArray(own) ? own : Object.entries(own))] };
}
