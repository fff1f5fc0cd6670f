// Optional groups, and the other segments that stand inside a route's texts: a mount's params, and a name used twice.

import { own } from "../support/objects.ts";
import { requiredText } from "./path.ts";
import type { Call, RequestContext, Template, Texts } from "./template.ts";
import { segmentAt } from "./template.ts";

/** Escaped text, the index of a segment, or an optional group of parts. */
export type Part = string | number | readonly Part[];

/** The indexes of the segments among parts, from left to right. */
export const indexesIn = (parts: readonly Part[]): number[] =>
  parts.flatMap((part) => (typeof part === "string" ? [] : typeof part === "number" ? part : indexesIn(part)));

/** A part, in one shape for all three kinds. A loop over parts of mixed types takes half as long again. */
interface Piece {
  readonly text: string;
  readonly index: number | undefined;
  readonly group: readonly Piece[] | undefined;
}

const toPieces = (parts: readonly Part[]): Piece[] =>
  parts.map((part) => ({
    text: typeof part === "string" ? part : "",
    index: typeof part === "number" ? part : undefined,
    group: typeof part === "object" ? toPieces(part) : undefined,
  }));

/** Texts that depend on which optional segments a call has. `between` holds the parts around the required segments. */
export function optionalTexts(between: readonly (readonly Part[])[]): Texts {
  const inOrder = between.flatMap((parts, index) => [...(index > 0 ? [index - 1] : []), ...indexesIn(parts)]);
  const rightToLeft = [...new Set(inOrder)].reverse();
  const hasOneSlash = startsWithOneSlash(between[0] ?? []);
  const pieces = between.map(toPieces);
  return (call, request) => {
    settleOptional(call, rightToLeft, request);
    const texts = pieces.map((some) => writePieces(some, call, request));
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
  for (const { text, index, group } of pieces) {
    if (group) written += writePieces(group, call, request);
    else if (index === undefined) written += text;
    else if (!segmentAt(call.route, index).optional) written += requiredText(call, index, request);
    else if (call.values[index] === "") return "";
    else written += call.values[index];
  }
  return written;
}

/**
 * Replaces the value of each optional segment by its text, which is empty for one that is left out.
 *
 * It goes from the right, since an optional segment depends on what follows it. In `/archive(/:year(/:month))`, the
 * year is taken from the request only if a month was given. A year that only repeats the route's default is left out,
 * unless a month follows it that does not.
 */
function settleOptional(call: Call, rightToLeft: readonly number[], request: RequestContext | undefined): void {
  const { route, values, defaults } = call;
  let laterIsGiven = !!request && !!route.format && isGiven(route, "format", call.format, request);
  let laterAreDefaults = !call.extension || route.defaults.format != null;
  for (const index of rightToLeft) {
    const segment = segmentAt(route, index);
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

/** `{ month: null }` counts too on a page that has a month: on `/archive/2026/12`, it gives `/archive/2026`. */
function isGiven({ defaults }: Template, name: string, value: unknown, request: RequestContext): boolean {
  const onPage = value === null ? own(request.params(), name) : undefined;
  return (value ?? "") !== "" || (onPage !== undefined && onPage !== own(defaults, name));
}
