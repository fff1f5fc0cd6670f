// A named route's helper, for the route set and for generated files alike. It takes segments first, options after.
import { ID_FIELDS, isRecord, keyFieldIn, mayBeOptions, modelOf, unwrap } from "../record/record.ts";
import { type Fields, isObject, own } from "../support/objects.ts";
import { startCall } from "./call.ts";
import { acceptedText, suffixOf, textsFor, writePath } from "./path.ts";
import { parentValue, recordValue, refuseParent, withParents } from "./segment.ts";
import { type Call, type RequestContext, refuseRoute, type Segment, type Template } from "./template.ts";

/** Where a helper gets a route's defaults, and the current request. */
export interface DefaultsSource {
  /** It is asked once for each helper. */
  defaultsFor(route: Template): Call;
  /** Set where the defaults may change. It is asked for each URL. */
  latest?: ((route: Template) => Call) | undefined;
  readonly request?: RequestContext | undefined;
}

type Helper = (...args: unknown[]) => string;

/**
 * A function for the route's own number of segments. Given just those, it puts them between texts that it has worked out
 * once from the defaults. `originOf` is set for a helper that writes full URLs.
 */
export function createHelper(
  route: Template,
  source: DefaultsSource,
  originOf?: (call: Call, request: RequestContext | undefined) => string,
): Helper {
  const { request } = source;
  const { required, spare } = route;
  const [s0, s1] = required as [Segment, Segment];
  // A number of arguments that can only mean one for each required segment.
  const arity = spare?.isUnambiguous(route) === false ? -1 : required.length;
  let defaults: Call | undefined;
  let [t0, t1, t2] = ["", "", ""];

  function anyCall(args: unknown[]): string {
    defaults ??= source.defaultsFor(route);
    const under = source.latest?.(route) ?? defaults;
    let count = args.length;
    while (count > required.length && args[count - 1] == null) count--;
    const options = count > 0 && isOptions(under, args, count) ? (args[--count] as Fields) : undefined;
    const call = startCall(under, options);
    // An argument that is `undefined` becomes `null`, so that nothing stands in for it.
    if (count === arity) for (let index = 0; index < count; index++) call.values[index] = args[index] ?? null;
    else placeArguments(call, args.slice(0, count), request);
    const texts = textsFor(route.texts, call, request);
    const path = writePath(call, request, texts);
    const origin = originOf?.(call, request) ?? "";
    // A glob may end in a slash of its own.
    if (!t0 && count === arity && !options && !call.trailingSlash) {
      const last = texts[count] + suffixOf(call, path);
      [t0 = "", t1 = "", t2 = ""] = texts.with(count, last);
      t0 = origin + call.prefix + t0;
    }
    return origin + path;
  }

  if (arity === 0) return (...args) => (args.length === 0 && !source.latest && t0) || anyCall(args);
  if (arity === 1) {
    return (...args) => {
      const a = args.length === 1 && t0 && !source.latest && argumentText(route, s0, args[0]);
      return a ? t0 + a + t1 : anyCall(args);
    };
  }
  if (arity !== 2) return (...args) => anyCall(args);
  return (...args) => {
    const b = args.length === 2 && t0 && !source.latest && argumentText(route, s1, args[1]);
    const a = b && argumentText(route, s0, args[0]);
    return a ? t0 + a + t1 + b + t2 : anyCall(args);
  };
}

/** An argument's text, which is empty if it has none or may be options. */
function argumentText(route: Template, segment: Segment, value: unknown): string {
  return typeof value !== "object" || (value && holds(value, segment)) ? acceptedText(route, segment, value) : "";
}

const holds = (object: object, { fields }: Segment): boolean =>
  !!(keyFieldIn(object, fields) ?? keyFieldIn(object, ID_FIELDS));

/** A row and options are both plain objects. The last argument is a row if it holds a segment that is still open. */
function isOptions({ route, defaults }: Call, args: readonly unknown[], count: number): boolean {
  const { required, spare } = route;
  const last = args[count - 1];
  if (!mayBeOptions(last)) return false;
  if (count > required.length) return !spare?.endsInRow(route, args, count);
  const open = passOver([...required.keys()], count, [(index) => defaults[index] != null]);
  return !open.slice(count - 1).some((index) => holds(last, required[index] as Segment));
}

/** Fills a call's segments where there is not simply one argument for each. */
function placeArguments(call: Call, args: unknown[], request: RequestContext | undefined): void {
  const { route, values, defaults } = call;
  const segmentAt = (index: number): Segment => route.segments[index] as Segment;
  const records = withParents(route, args.filter(isRecord));
  const fromRecords = (index: number): unknown => parentValue(route, segmentAt(index), records, true);
  // Under `strict`, the current page says nothing of which parent a record has.
  const mayRecall = (index: number): boolean => !!route.guesses || !segmentAt(index).resource || records.length === 0;
  const givenByRecords: string[] = [];

  function choose(required: readonly number[]): readonly number[] {
    const isNamed = (index: number): boolean => values[index] != null;
    const hasDefault = (index: number): boolean => defaults[index] != null;
    const isChosen = (index: number): boolean =>
      isNamed(index) || (hasDefault(index) && own(route.defaults, segmentAt(index).name) == null);
    // The last argument is about the last segment that nothing else gives, and so is no child of it.
    const last =
      (args.length > 0 ? passOver(required, args.length, [isChosen, hasDefault]).at(-1) : undefined) ?? Infinity;
    const isInRecords = (index: number): boolean => index < last && fromRecords(index) !== undefined;
    const isInRequest = (index: number): boolean =>
      mayRecall(index) && request?.recall(route, segmentAt(index)) != null;
    const open = passOver(required, args.length, [isChosen, hasDefault, isInRecords, isInRequest]);
    for (const index of route.required.keys()) {
      if (index >= last || open.includes(index) || isNamed(index)) continue;
      // In `postCommentPath(comment)`, the post is the comment's own, whichever one the defaults have.
      const value = hasDefault(index) && !segmentAt(index).resource ? undefined : fromRecords(index);
      if (value === undefined) continue;
      values[index] = value;
      givenByRecords.push(segmentAt(index).name);
    }
    return open;
  }

  const required = [...route.required.keys()];
  const places = route.spare ? route.spare.place(call, args, choose) : choose(required);
  args.forEach((value, position) => {
    const index = places[position];
    if (index === undefined || (segmentAt(index).optional && isObject(value))) {
      refuseRoute(route, "spare_argument", `cannot take argument ${position + 1}. Options go in an object`);
    }
    const goesByName = givenByRecords.length > 0 && isObject(value);
    values[index] = (goesByName ? valueByName(route, segmentAt(index), unwrap(value), givenByRecords) : value) ?? null;
  });
  // A lone row for several segments is likely the last one's, so what it lacks is its parent's key.
  const isLoneRow = args.length === 1 && places.length > 1 && mayBeOptions(args[0]);
  if (isLoneRow && segmentAt(places[0] as number).resource) refuseParent(route, segmentAt(places[0] as number));
  for (const index of required) if (!mayRecall(index)) values[index] ??= defaults[index] ?? null;
}

/** A row that has given other segments by name gives its own by name too, and no field twice. */
function valueByName(route: Template, segment: Segment, record: Fields, taken: readonly string[]): unknown {
  const isFree = (field: string): boolean => !taken.includes(field);
  const { fields, foreignKeys } = segment;
  const rest = {
    ...segment,
    fields: fields.filter(isFree),
    foreignKeys: foreignKeys.filter(([field]) => isFree(field)),
  };
  const isOwnKnown = typeof record.toParam === "function" || (modelOf(record) && segment.models.length > 0);
  const named = isOwnKnown ? undefined : parentValue(route, rest, [record], true);
  const value = named ?? recordValue(route, rest, record);
  return value === record ? null : value;
}

/**
 * Leaves segments out, from the left, for as long as there are more than `wanted`. Those that the first of `sources` can
 * fill go first, then those of the second, and so on.
 */
export function passOver(
  indexes: readonly number[],
  wanted: number,
  sources: readonly ((index: number) => boolean)[],
): readonly number[] {
  let surplus = indexes.length - wanted;
  let open = indexes;
  for (const canFill of sources) open = open.filter((index) => !(surplus > 0 && canFill(index) && surplus--));
  return open;
}
