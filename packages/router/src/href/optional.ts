// Optional groups, and the other segments that stand inside a route's texts: a mount's params, and a name used twice.
import { goesBy, ID_FIELDS, modelOf, unwrap } from "../records/record.ts";
import { type Fields, isObject, own } from "../support/objects.ts";
import { escapeSegment } from "./escape.ts";
import { passOver } from "./helper.ts";
import { requiredText } from "./path.ts";
import type { Call, RequestContext, Segment, SpareArguments, Template, Texts } from "./template.ts";

/** Escaped text, the index of a segment, or an optional group of parts. */
export type Part = string | number | readonly Part[];

/** The indexes of the segments among parts, from left to right. */
export const indexesIn = (parts: readonly Part[]): number[] =>
  parts.flatMap((part) => (typeof part === "string" ? [] : typeof part === "number" ? part : indexesIn(part)));

/** Texts that depend on which optional segments a call has. */
export function optionalTexts(parts: readonly Part[]): Texts {
  const rightToLeft = [...new Set(indexesIn(parts))].reverse();
  return (call, request) => {
    settleOptional(call, rightToLeft, request);
    const { length } = call.route.required;
    const texts: string[] = new Array(length + 1);
    let next = 0;
    let text = "";
    for (const part of parts) {
      if (part === next && next < length) {
        texts[next++] = text;
        text = "";
      } else {
        text += typeof part === "string" ? part : writePart(call, part, request);
      }
    }
    texts[next] = text;
    // Whichever groups are left out, a path starts with one slash.
    const start = texts[0] as string;
    if (start[0] !== "/" || start[1] === "/") texts[0] = start.replace(/^\/*/, "/");
    return texts;
  };
}

/** A group is written whole or not at all. */
function writePart(call: Call, part: Exclude<Part, string>, request: RequestContext | undefined): string {
  if (typeof part === "number") {
    const segment = call.route.segments[part] as Segment;
    return segment.optional ? (call.values[part] as string) : requiredText(call, segment, part, call.values, request);
  }
  let text = "";
  for (const inner of part) {
    const written = typeof inner === "string" ? inner : writePart(call, inner, request);
    if (written === "" && typeof inner === "number") return "";
    text += written;
  }
  return text;
}

/**
 * Replaces the value of each optional segment by its text, which is empty for one that is left out.
 *
 * It goes from the right, since an optional segment depends on what follows it. It is taken from the request only if a
 * later segment was given, and left out if it and all later ones only repeat their defaults.
 */
function settleOptional(call: Call, rightToLeft: readonly number[], request: RequestContext | undefined): void {
  const { route, values, defaults } = call;
  // To drop a segment that the page's path has is to give it, and keeps those before it.
  const isGiven = (name: string, value: unknown): boolean => {
    const onPage = value === null && request ? own(request.params(), name) : undefined;
    return (value ?? "") !== "" || (onPage !== undefined && onPage !== own(route.defaults, name));
  };
  let laterIsGiven = !!request && !!route.format && isGiven("format", call.format);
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
    laterIsGiven ||= !!request && isGiven(name, value);
    if (!laterAreDefaults || (optional && text === "")) continue;
    const usual = own(route.defaults, name);
    if (usual == null) laterAreDefaults = false;
    else if (optional && decodeURIComponent(text) === `${usual}`) values[index] = "";
  }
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
    isUnambiguous: (route) => positionsIn(route).trailing.length === 0,

    // As in `bookPath("de", row)`: a value that fits an optional segment, and then the last segment's row.
    endsInRow(route, args) {
      const { leading } = positionsIn(route);
      const first = leading[0];
      if (first === undefined || args.length > route.required.length + leading.length || isObject(args[first]))
        return false;
      if (segmentAt(route, first).constraint?.test(escapeSegment(String(args[first]))) === false) return false;
      // Beside a slug, an `id` may as well be a query.
      const { fields } = route.required.at(-1) as Segment;
      const last = args.at(-1) as Fields;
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
