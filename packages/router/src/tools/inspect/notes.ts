import { segmentConstraint } from "../../recognize/segment-rule.ts";
import type { AnyRouteSet } from "../../route-set/types.ts";
import { isRouteSet, viewOf } from "../../route-set/view.ts";
import { toTextTest } from "../../table/constraints.ts";
import { middlewareFor } from "../../table/middleware.ts";
import type { Route } from "../../table/route.ts";
import { type Note, showSource } from "../../table/table.ts";
import { hasSegment, segmentsOf } from "../../table/tokens.ts";
import { foreignSyntax } from "./foreign-syntax.ts";
import { misleadingDefaults } from "./misleading-defaults.ts";
import type { ShowFile } from "./rows.ts";

/** What draws but is probably a mistake, in a route set and in those that it mounts. */
export function findNotes(routes: AnyRouteSet): Note[] {
  const { list, notes = [] } = viewOf(routes).table;
  const ofRoutes = list.flatMap((route) => {
    const messages = [
      ...repeatedSegments(route),
      ...foreignSyntax(route),
      ...misleadingDefaults(route, list),
      ...unguardedActions(route, list),
    ];
    return messages.map((message) => ({ message, source: route.origin.source }));
  });
  const ofMounted = list.flatMap(({ to }) => (isRouteSet(to) ? findNotes(to) : []));
  // One line of a route file may draw many routes, and may run many times.
  return [
    ...new Map(
      [...notes, ...namelessResources(list), ...ofRoutes, ...ofMounted].map((note) => [showNote(note), note]),
    ).values(),
  ];
}

export function showNote({ message, source }: Note, showFile: ShowFile = String): string {
  return `Note: ${message}${source ? `\n  at ${showSource({ ...source, file: showFile(source.file) })}` : ""}`;
}

function repeatedSegments({ tokens }: Route): string[] {
  const names = segmentsOf(tokens).map(({ name }) => name);
  const repeated = names.filter((name, index) => names.indexOf(name) < index);
  return repeated.map((name) => `Two segments are named "${name}", so params keeps only the last. Rename one.`);
}

/** Route names are made from a resource's name, and are dropped if that has a slash. */
function namelessResources(list: readonly Route[]): Note[] {
  const notes = new Map<string, Note>();
  for (const { origin } of list) {
    for (const { name, member } of origin.resources.filter((resource) => resource.member.includes("/"))) {
      const word = name.split("/").at(-1);
      const fix = /^\/[^/]+$/.test(name) ? `Write "${word}".` : `Draw "${word}" inside a namespace() or a scope().`;
      const message = `The resource "${name}" has a slash in its name, so its routes get no names and no helpers. ${fix}`;
      // A resource's own routes come after those of its block, so the last one has its line.
      notes.set(member, { message, source: origin.source });
    }
  }
  return [...notes.values()];
}

/** A server runs a guarded action's middleware for an `:action` route too, but not its route's verb and constraints. */
function unguardedActions(route: Route, list: readonly Route[]): string[] {
  if (route.kind !== "action" || !isDynamic(route)) return [];
  const guarded = list.filter((other) => other.kind === "action" && other.middleware.length > 0 && !isDynamic(other));
  const exposed = guarded.find(({ defaults, middleware }) => {
    if (!mayName(route, "controller", defaults.controller) || !mayName(route, "action", defaults.action)) return false;
    const own = middlewareFor(route, defaults.action);
    return middleware.some((one) => !own.includes(one));
  });
  if (!exposed) return [];
  const { controller, action } = exposed.defaults;
  return [
    `${route.pattern} also leads to ${controller}#${action}, past the verb and constraints of its guarded route ${exposed.pattern}. Constrain it, or draw it inside the same r.use().`,
  ];
}

const isDynamic = ({ tokens }: Route): boolean => hasSegment(tokens, "controller") || hasSegment(tokens, "action");

/** Whether a request to a route can have this controller or action. */
function mayName(route: Route, key: "controller" | "action", name: unknown): boolean {
  if (!hasSegment(route.tokens, key)) return route.defaults[key] === name;
  const constraint = segmentConstraint(route, key);
  return constraint === undefined || toTextTest(constraint).test(`${name}`);
}
