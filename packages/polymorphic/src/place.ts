import { type Route, RoutingError } from "@switchyard/router";
import {
  type Fields,
  type Filling,
  fillByName,
  type Generator,
  nearest,
  routesOfModel,
  servesModel,
  showTarget,
  type TargetPart,
} from "@switchyard/router/internal";
import { fillFitted } from "./fill-fitted.ts";
import { plansFor } from "./plans.ts";

/** Chooses a target's route: the one with Rails' name, or else the only one that fits. */
export function place(
  generator: Generator,
  parts: readonly TargetPart[],
  action: string | undefined,
  options: Fields,
): Filling {
  refuseUnsavedParent(generator, parts);
  const plans = plansFor(generator.catalog, parts, action);
  const incomplete: Filling[] = [];
  for (const { named, fitted } of plans) {
    const byName = named && fillByName(generator, named, parts, options);
    if (byName?.missing.length === 0) return byName;
    if (byName) incomplete.push(byName);

    for (const group of fitted) {
      const attempts = group.map((plan) => fillFitted(generator, plan, parts, options));
      const [only, ...others] = onePerPath(attempts.filter(({ missing }) => missing.length === 0));
      if (only && others.length > 0) throw ambiguous(parts, action, [only, ...others]);
      if (only) return only;
      incomplete.push(...attempts);
    }
  }
  throw noRoute(
    generator,
    parts,
    action,
    plans.map(({ name }) => name),
    onePerPath(incomplete),
  );
}

/** Routes that differ only in their verb are one place. A link wants the one that takes GET. */
function onePerPath(attempts: readonly Filling[]): Filling[] {
  const takesGet = ({ route }: Filling): number => Number(route.verbs.length === 0 || route.verbs.includes("GET"));
  const sorted = attempts.toSorted((a, b) => takesGet(b) - takesGet(a));
  return sorted.filter(
    ({ route }, index) => sorted.findIndex((other) => other.route.pattern === route.pattern) === index,
  );
}

function refuseUnsavedParent({ catalog }: Generator, parts: readonly TargetPart[]): void {
  for (const part of parts.slice(0, -1)) {
    if (!part.record || part.saved) continue;
    const needsNoId = catalog.table.list.some(({ origin }) =>
      origin.resources.some((resource) => resource.singleton && servesModel(resource, part.model)),
    );
    if (needsNoId) continue;
    const message = `${part.place} is ${showTarget([part])}, which has no id to nest under. Save it first.`;
    throw new RoutingError("unsaved_parent", message, { place: part.place, model: part.model.lineage[0].name });
  }
}

const showRoute = ({ name, pattern }: Route): string => (name ? `${name} ${pattern}` : pattern);

const showRequest = (parts: readonly TargetPart[], action: string | undefined): string =>
  showTarget(parts) + (action === undefined ? "" : ` with the action ${JSON.stringify(action)}`);

function ambiguous(
  parts: readonly TargetPart[],
  action: string | undefined,
  attempts: readonly Filling[],
): RoutingError {
  const routes = attempts.map(({ route }) => showRoute(route));
  const fix = "Name the parent or the namespace in an array, or add a resolve() to the routes.";
  return new RoutingError(
    "ambiguous_route",
    `Several routes fit ${showRequest(parts, action)}: ${routes.join(", ")}. ${fix}`,
    { routes },
  );
}

function noRoute(
  { catalog }: Generator,
  parts: readonly TargetPart[],
  action: string | undefined,
  tried: readonly string[],
  incomplete: readonly Filling[],
): RoutingError {
  const { list } = catalog.table;
  const subject = parts.at(-1);
  const ofModel = subject?.model ? routesOfModel(catalog, subject.model) : [];
  const namesOf = (routes: readonly Route[]): string[] => routes.flatMap(({ name }) => name ?? []);
  const close = [...new Set([...nearest(tried[0] ?? "", namesOf(list)), ...namesOf(ofModel)])].slice(0, 5);
  const sentences = [
    `No route fits ${showRequest(parts, action)}. Tried the name ${tried.map((name) => JSON.stringify(name)).join(", then ")}.`,
    ...incomplete.map(({ route, missing }) => `${showRoute(route)} lacks ${missing.join(" and ")}.`),
    incomplete.length > 0 &&
      `Put the parent in an array${subject?.record ? ", or give the record its foreign key" : ""}.`,
    subject?.record && !subject.saved && action !== undefined && "A member's routes need a saved record.",
    close.length > 0 ? `The nearest routes are ${close.join(", ")}.` : "Draw a resource for it, or add a resolve().",
  ];
  return new RoutingError("no_route", sentences.filter(Boolean).join(" "), { tried, nearest: close });
}
