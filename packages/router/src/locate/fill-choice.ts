// Gives the records of a target to the segments of a route that was chosen for it.
import { startCall } from "../href/call.ts";
import { fillFromRecords, withParents } from "../href/fill.ts";
import type { Generator } from "../href/generator.ts";
import { keyValue } from "../href/segment.ts";
import { type Call, type RecordsStep, type RequestContext, segmentAt } from "../href/template.ts";
import { type Fields, isObject, pick } from "../support/objects.ts";
import type { Assignment, Choice } from "./route-by-name.ts";
import type { TargetPart } from "./target.ts";

/** A call of the chosen route, with the options and with all that the target's records give. */
export function fillChoice(
  generator: Generator,
  choice: Choice,
  parts: readonly TargetPart[],
  options: Fields | undefined,
): Call {
  const { request } = generator;
  const defaults = generator.defaultsOf(choice.route);
  // The action has chosen the route, and is no part of its URL.
  const leaksAction = options?.action !== undefined && defaults.route.roles.get("action") !== "ignored";
  const call = startCall(defaults, leaksAction ? pick(options, (key) => key !== "action") : options);
  call.basis = choice.basis;
  assign(call, choice.assignments, parts);
  call.route.loadedParams?.fill(
    call,
    parts.map(({ record, scopedBy }) => scopedBy ?? record),
  );
  if (choice.open.length > 0) fillOpen(call, choice, parts, request);
  if (call.route.withRecords) runSteps(call, call.route.withRecords, choice, parts);
  return call;
}

function fillOpen(call: Call, choice: Choice, parts: readonly TargetPart[], request: RequestContext | undefined): void {
  const hasUnassigned = choice.unassigned.length > 0;
  if (hasUnassigned) placeUnassigned(call, choice, parts, request);
  const records = withParents(call.route, parts.map(({ record }) => record).filter(isObject));
  fillFromRecords(call, choice.open, records, hasUnassigned);
  const scopedBy = parts.at(-1)?.scopedBy;
  if (scopedBy) {
    const scopes = choice.open.filter((index) => !segmentAt(call.route, index).resource);
    fillFromRecords(call, scopes, [scopedBy], false);
  }
  if (choice.inOrder.length > 0 && missingSegments(call, choice, request).length > 0)
    assign(call, choice.inOrder, parts);
}

function runSteps(
  call: Call,
  steps: readonly RecordsStep[],
  { assignments }: Choice,
  parts: readonly TargetPart[],
): void {
  const given: unknown[] = [];
  for (const { segment, part } of assignments) given[segment] = parts[part]?.record;
  const last = parts.at(-1);
  const subject = last?.saved && !given.includes(last.record) ? last.record : undefined;
  for (const step of steps) step(call, given, subject);
}

/** The names of the required segments that nothing gives a value. */
export function missingSegments(call: Call, { open }: Choice, request: RequestContext | undefined): string[] {
  return open.filter((index) => !hasValue(call, index, request)).map((index) => segmentAt(call.route, index).name);
}

function hasValue(call: Call, index: number, request: RequestContext | undefined): boolean {
  return (call.values[index] ?? call.defaults[index] ?? request?.paramFor(call, segmentAt(call.route, index))) != null;
}

function assign({ route, values }: Call, assignments: readonly Assignment[], parts: readonly TargetPart[]): void {
  for (const { segment, part } of assignments) {
    values[segment] = keyValue(route, segmentAt(route, segment), parts[part]?.record as Fields);
  }
}

/** Places the records that no resource stands for, as the post in `["preview", post]` for `get("preview/:code")`. */
function placeUnassigned(
  call: Call,
  { open, unassigned }: Choice,
  parts: readonly TargetPart[],
  request: RequestContext | undefined,
): void {
  const { route, values, defaults } = call;
  // A record never displaces the id of another model, such as the account that `with` has chosen.
  const free = open.filter((index) => {
    const { models, resource } = segmentAt(route, index);
    return models.length === 0 || (!(resource && route.strict) && !hasValue(call, index, request));
  });
  const empty = free.filter((index) => (values[index] ?? defaults[index]) == null);
  // Where segments outnumber the records, the records take the last ones: the first are a locale or a tenant.
  const places = (empty.length >= unassigned.length ? empty : free).slice(-unassigned.length);
  for (const [position, index] of places.entries()) values[index] = parts[unassigned[position] as number]?.record;
}
