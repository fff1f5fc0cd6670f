import { type Route, RoutingError } from "@switchyard/router";
import { type Catalog, mountedRoutes, showTarget, type TargetPart } from "@switchyard/router/internal";
import { nearest } from "@switchyard/router/internal-utils";
import { routesOfModel } from "./resources.ts";

/** A route that fits a target, and the segments that nothing gave a value. */
export interface Incomplete {
  readonly route: Route;
  readonly missing: readonly string[];
}

const showRoute = ({ name, pattern }: Route): string => (name ? `${name} ${pattern}` : pattern);

const showCall = (parts: readonly TargetPart[], action: string | undefined): string =>
  showTarget(parts) + (action === undefined ? "" : ` with the action ${JSON.stringify(action)}`);

export function unsavedParent(parts: readonly TargetPart[], index: number): RoutingError {
  const part = parts[index] as TargetPart;
  const place = `Item ${index + 1} of the target`;
  const message = `${place} is ${showTarget([part])}, which has no id to nest under. Save it first.`;
  return new RoutingError("unsaved_parent", message, { place, model: part.model?.lineage[0].name });
}

export function ambiguous(
  parts: readonly TargetPart[],
  action: string | undefined,
  fitting: readonly Route[],
): RoutingError {
  const routes = fitting.map(showRoute);
  const fix = "Name the parent or the namespace in an array, or add a resolve() to the routes.";
  const message = `Several routes fit ${showCall(parts, action)}: ${routes.join(", ")}. ${fix}`;
  return new RoutingError("ambiguous_route", message, { routes });
}

export function noRoute(
  catalog: Catalog,
  parts: readonly TargetPart[],
  action: string | undefined,
  tried: readonly string[],
  incomplete: readonly Incomplete[],
): RoutingError {
  const subject = parts.at(-1);
  const ofModel = subject?.model ? routesOfModel(catalog, subject.model) : [];
  const namesOf = (routes: readonly Route[]): string[] => routes.flatMap(({ name }) => name ?? []);
  const close = [...new Set([...nearest(tried[0] ?? "", namesOf(catalog.routes())), ...namesOf(ofModel)])].slice(0, 5);
  const isMinified = parts.some(({ model }) => model && /^(.{1,2}|[$_].*)$/.test(model.lineage[0].name));
  const mount = ofModel.length === 0 && catalog.routes().find((route) => route.name && mountedRoutes(route));
  const sentences = [
    `No route fits ${showCall(parts, action)}. Tried the name ${tried.map((name) => JSON.stringify(name)).join(", then ")}.`,
    isMinified && 'If a minifier has renamed the class, give it a `static modelName = "Post"`.',
    ...new Set(incomplete.map(({ route, missing }) => `${showRoute(route)} lacks ${missing.join(" and ")}.`)),
    incomplete.length > 0 &&
      `Put the parent in an array${subject?.record ? ", or give the record its foreign key" : ""}.`,
    subject?.record && !subject.saved && action !== undefined && "A member's routes need a saved record.",
    close.length > 0 ? `The nearest routes are ${close.join(", ")}.` : "Draw a resource for it, or add a resolve().",
    mount && `For the routes of a mounted set, start from routes.mounted(${JSON.stringify(mount.name)}).`,
  ];
  return new RoutingError("no_route", sentences.filter(Boolean).join(" "), { tried, nearest: close });
}
