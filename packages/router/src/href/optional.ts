// Optional groups, and the other segments that stand inside a route's texts: a mount's params, and a name used twice.
import { goesBy, ID_FIELDS, modelOf, unwrap } from "../record/record.ts";
import { escapeSegment } from "../support/escape.ts";
import { type Fields, isObject, own } from "../support/objects.ts";
import { passOver } from "./helper.ts";
import { requiredText } from "./path.ts";
import type { Call, RequestContext, Segment, SpareArguments, Template, Texts } from "./template.ts";

/** Escaped text, the index of a segment, or an optional group of parts. */
export type Part = string | number | readonly Part[];

/** The indexes of the segments among parts, from left to right. */
export const indexesIn = (parts: readonly Part[]): number[] =>
  parts.flatMap((part) => (typeof part === "string" ? [] : typeof part === "number" ? part : indexesIn(part)));

/** Some text, and the segment or the group that follows it. One shape for all keeps the loop over them fast. */
interface Piece {
  readonly text: string;
  /** -1 if no segment follows. */
  readonly index: number;
  readonly group: readonly Piece[] | undefined;
}

function toPieces(parts: readonly Part[]): Piece[] {
  const pieces: Piece[] = [];
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else if (typeof part === "number") pieces.push({ text, index: part, group: undefined });
    else pieces.push({ text, index: -1, group: toPieces(part) });
    if (typeof part !== "string") text = "";
  }
  return text ? [...pieces, { text, index: -1, group: undefined }] : pieces;
}

/** Texts that depend on which optional segments a call has. `between` holds the parts around the required segments. */
export function optionalTexts(between: readonly (readonly Part[])[]): Texts {
  const inOrder = between.flatMap((parts, index) => [...(index > 0 ? [index - 1] : []), ...indexesIn(parts)]);
  const rightToLeft = [...new Set(inOrder)].reverse();
  const hasOneSlash = startsWithOneSlash(between[0] ?? []);
  const pieces = between.map(toPieces);
  return (call, request) => {
    settleOptional(call, rightToLeft, request);
    const texts: string[] = new Array(pieces.length);
    for (let at = 0; at < pieces.length; at++) texts[at] = writePieces(pieces[at] as Piece[], call, request);
    // Whichever groups are left out, a path starts with one slash.
    if (!hasOneSlash) texts[0] = (texts[0] as string).replace(/^\/*/, "/");
    return texts;
  };
}

function startsWithOneSlash([first, ...rest]: readonly Part[]): boolean {
  if (typeof first === "object") return startsWithOneSlash(first) && startsWithOneSlash(rest);
  return first === "/" ? rest.length === 0 || typeof rest[0] === "number" : /^\/[^/]/.test(`${first}`);
}

/** A group is written whole or not at all. A segment outside one must have a value. */
function writePieces(pieces: readonly Piece[], call: Call, request: RequestContext | undefined): string {
  let written = "";
  for (let at = 0; at < pieces.length; at++) {
    const { text, index, group } = pieces[at] as Piece;
    written += text;
    if (group) written += writePieces(group, call, request);
    else if (index === -1) continue;
    else if (!(call.route.segments[index] as Segment).optional) written += requiredText(call, index, request);
    else if (call.values[index] === "") return "";
    else written += call.values[index];
  }
  return written;
}

/**
 * Replaces the value of each optional segment by its text, which is empty for one that is left out.
 *
 * It goes from the right, since an optional segment depends on what follows it. It is taken from the request only if a
 * later segment was given, and left out if it and all later ones only repeat their defaults.
 */
function settleOptional(call: Call, rightToLeft: readonly number[], request: RequestContext | undefined): void {
  const { route, values, defaults } = call;
  let laterIsGiven = !!request && !!route.format && isGiven(route, "format", call.format, request);
  let laterAreDefaults = !call.extension || route.defaults.format != null;
  for (const index of rightToLeft) {
    const segment = route.segments[index] as Segment;
    const { name, optional, namedOnly } = segment;
    let value = values[index] === undefined ? defaults[index] : values[index];
    if (request && value === undefined && (segment.alwaysRecalled || (laterIsGiven && optional))) {
      value = own(request.params(), name);
    }
    const text = optional && value != null ? segment.text(route, segment, value) : "";
    if (optional) values[index] = text;
    if (name === "format") call.format ||= text;
    if (namedOnly) continue;
    laterIsGiven ||= !!request && isGiven(route, name, value, request);
    if (!laterAreDefaults || (optional && text === "")) continue;
    const usual = own(route.defaults, name);
    if (usual == null) laterAreDefaults = false;
    else if (optional && decodeURIComponent(text) === `${usual}`) values[index] = "";
  }
}

/** To drop a segment that the page's path has is to give it, and keeps those before it. */
function isGiven({ defaults }: Template, name: string, value: unknown, request: RequestContext): boolean {
  const onPage = value === null ? own(request.params(), name) : undefined;
  return (value ?? "") !== "" || (onPage !== undefined && onPage !== own(defaults, name));
}

/** Lets spare strings and numbers fill optional segments. `order` lists the segments that take any, from the left. */
export function spareArguments(order: readonly number[]): SpareArguments {
  const segmentAt = (route: Template, position: number): Segment =>
    route.segments[order[position] as number] as Segment;
  const isRepeat = (position: number): boolean => order.indexOf(order[position] as number) < position;
  const positions = (route: Template): { leading: number[]; trailing: number[] } => {
    const lastRequired = order.lastIndexOf(route.required.length - 1);
    const spare = [...order.keys()].filter((position) => segmentAt(route, position).optional || isRepeat(position));
    return { leading: spare.filter((at) => at <= lastRequired), trailing: spare.filter((at) => at > lastRequired) };
  };
  let known: ReturnType<typeof positions> | undefined;
  const positionsIn = (route: Template): ReturnType<typeof positions> => {
    known ??= positions(route);
    return known;
  };

  return {
    isUnambiguous: (route) => positionsIn(route).trailing.length === 0 && new Set(order).size === order.length,

    // As in `bookPath("de", row)`: a value that fits an optional segment, and then the last segment's row.
    endsInRow(route, args, count) {
      const { leading } = positionsIn(route);
      const first = leading[0];
      if (first === undefined || count > route.required.length + leading.length || isObject(args[first])) return false;
      if (segmentAt(route, first).constraint?.test(escapeSegment(String(args[first]))) === false) return false;
      // Beside a slug, an `id` may as well be a query.
      const { fields } = route.required[route.required.length - 1] as Segment;
      const last = args[count - 1] as Fields;
      return fields.some((field) => last[field] != null && (fields[0] === "id" || !ID_FIELDS.includes(field)));
    },

    place({ route, values, defaults }, args, choose) {
      const { leading, trailing } = positionsIn(route);
      const isOpen = (position: number): boolean => isRepeat(position) || values[order[position] as number] == null;
      // In `:account_id/reports(/:id)`, a report is the id, and so is a lone value once the account is known.
      const idAt = trailing.find((position) => segmentAt(route, position).name === "id");
      const last = args.at(-1);
      if (idAt !== undefined && isObject(last) && goesBy(modelOf(unwrap(last)), route.models ?? [])) {
        values[order[idAt] as number] = args.pop();
      }
      const after = trailing.filter(isOpen);
      const isKnown = (index: number): boolean => {
        const { name } = route.segments[index] as Segment;
        const isChosen = defaults[index] != null && own(route.defaults, name) == null;
        return name !== "id" && (isChosen || (idAt !== undefined && values[index] != null));
      };
      const open = choose(passOver([...route.required.keys()], args.length - after.length, [isKnown]));
      const spare = [...leading.filter(isOpen), ...after].slice(0, Math.max(0, args.length - open.length));
      return order.filter(
        (index, position) => spare.includes(position) || (open.includes(index) && !isRepeat(position)),
      );
    },
  };
}
