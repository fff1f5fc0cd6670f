// How to ask the router for a visit's URL.
import type { RouteSet } from "../../src/index.ts";
import { camel } from "./naming.ts";
import type { Slot, Visit } from "./visit.ts";

/** The route set that the visit's endpoint is drawn in, under the visit's defaults. */
export function routesFor({ endpoint, defaults }: Visit, routes: RouteSet): RouteSet {
  return endpoint.mounts.reduce((outer, name) => outer.mounted(name), routes).with(defaults);
}

export const helperName = ({ endpoint }: Visit, suffix: "Path" | "Url"): string => camel(endpoint.name ?? "") + suffix;

/** A generated module has the helpers of mounted sets too, after their mounts' names. */
export function generatedName({ endpoint }: Visit, suffix: "Path" | "Url"): string {
  return camel([...endpoint.mounts, endpoint.name].join("_")) + suffix;
}

/** A helper's arguments: for each row in the endpoint's target, its segment's text or what `argumentOf` gives. */
export function argumentsFor({ slots, endpoint }: Visit, argumentOf = (slot: Slot): unknown => slot.value): unknown[] {
  return slots.filter(({ level }) => endpoint.target.includes(level)).map(argumentOf);
}

/** The same, with the segments that have a default too. Where those are left out, options may be taken for a row. */
export function allArgumentsFor(visit: Visit, argumentOf = (slot: Slot): unknown => slot.value): unknown[] {
  const { parts, around, target } = visit.endpoint;
  const mount = around.findLast(({ kind }) => kind === "mounted set");
  const ownParts = parts.slice(parts.findIndex((part) => part.kind === "word" && part.text === mount?.name) + 1);
  return ownParts.flatMap((part) => {
    if (part.kind === "value") return [visit.params[part.param]];
    const slot = visit.slots.find(({ level }) => part.kind === "row" && level === part.level);
    return slot ? [target.includes(slot.level) ? argumentOf(slot) : slot.value] : [];
  });
}
