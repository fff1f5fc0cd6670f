// A named route's helper, for the route set and for generated files alike. It takes segments first, options after.
import { ID_FIELDS, isRecord, keyFieldIn, mayBeOptions, modelOf, unwrap } from "../records/record.ts";
import { type Fields, isObject, own } from "../support/objects.ts";
import { startCall } from "./call.ts";
import { writePath } from "./path.ts";
import { parentValue, recordValue, withParents } from "./segment.ts";
import { type Call, type RequestContext, refuseRoute, type Segment, type Template } from "./template.ts";

/** Where a helper gets a route's defaults, and the current request. */
export interface DefaultsSource {
  /** It is asked once for each helper. */
  defaultsFor(route: Template): Call;
  /** Set where the defaults may change. It is asked for each URL. */
  latest?: ((route: Template) => Call) | undefined;
  readonly request?: RequestContext | undefined;
}

/** `write` makes a path of a call, or a full URL. */
export function createHelper(
  route: Template,
  source: DefaultsSource,
  write: typeof writePath = writePath,
): (...args: unknown[]) => string {
  const { request } = source;
  // A number of arguments that can only mean one for each required segment.
  const arity = route.spare?.isUnambiguous(route) === false ? -1 : route.required.length;
  const hasFixedTexts = typeof route.texts !== "function";
  let first: Call | undefined;
  return (...args) => {
    first ??= source.defaultsFor(route);
    const defaults = source.latest?.(route) ?? first;
    const options = takeOptions(defaults, args);
    if (args.length !== arity) return write(placeArguments(startCall(defaults, options), args, request), request);
    if (hasFixedTexts) return write(options ? startCall(defaults, options) : defaults, request, args);
    const call = startCall(defaults, options);
    for (let index = 0; index < arity; index++) call.values[index] = args[index];
    return write(call, request);
  };
}

/** Takes the options off the arguments. One that is `undefined` becomes `null`, so that nothing stands in for it. */
function takeOptions(defaults: Call, args: unknown[]): Fields | undefined {
  const { length } = defaults.route.required;
  while (args.length > length && args[args.length - 1] == null) args.pop();
  for (let index = 0; index < args.length; index++) args[index] ??= null;
  const last = args[args.length - 1];
  const isOptions = isObject(last) && !isRow(defaults, args, last) && mayBeOptions(last);
  return isOptions ? (args.pop() as Fields) : undefined;
}

/** A row and options are both plain objects. The last argument is a row if it holds a segment that is still open. */
function isRow({ route, defaults }: Call, args: readonly unknown[], last: Fields): boolean {
  const { required, spare } = route;
  const holds = ({ fields }: Segment): boolean => !!(keyFieldIn(last, fields) ?? keyFieldIn(last, ID_FIELDS));
  if (args.length > required.length) return !!spare?.endsInRow(route, args);
  if (args.length === required.length) return holds(required[args.length - 1] as Segment);
  const open = passOver([...required.keys()], args.length, [(index) => defaults[index] != null]);
  return open.slice(args.length - 1).some((index) => holds(required[index] as Segment));
}

/** Fills a call's segments where there is not simply one argument for each. */
function placeArguments(call: Call, args: unknown[], request: RequestContext | undefined): Call {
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
    // The last argument is about the last segment that nothing else gives, and so is no child of it.
    const last =
      (args.length > 0 ? passOver(required, args.length, [isNamed, hasDefault]).at(-1) : undefined) ?? Infinity;
    const isInRecords = (index: number): boolean => index < last && fromRecords(index) !== undefined;
    const isInRequest = (index: number): boolean =>
      mayRecall(index) && own(request?.params() ?? {}, segmentAt(index).name) != null;
    const open = passOver(required, args.length, [isNamed, hasDefault, isInRecords, isInRequest]);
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
  for (const index of required) if (!mayRecall(index)) values[index] ??= defaults[index] ?? null;
  return call;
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
