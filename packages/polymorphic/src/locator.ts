import { type Route, RoutingError } from "@switchyard/router";
import {
  bindPlan,
  type Catalog,
  followResolve,
  type Identify,
  missingSegments,
  type Plan,
  type ReadTarget,
  readAction,
  resolvedPart,
  type TargetPart,
  TargetReader,
  type UrlKind,
  type View,
} from "@switchyard/router/internal";
import type { Fields } from "@switchyard/router/internal-utils";
import { ambiguous, noRoute, unsavedParent } from "./errors.ts";
import { ChoiceCache } from "./plans.ts";
import { belongsToOtherModel } from "./resources.ts";

/** Where a target leads. A URL that a `resolve` block gave has no route. */
export interface Destination {
  readonly url: string;
  readonly route: Route | undefined;
}

/** A search that found no route. Its error is made only if somebody asks, since links try several targets in turn. */
type Miss = () => RoutingError;

const createChoiceCache = (catalog: Catalog): ChoiceCache => new ChoiceCache(catalog);

/** Finds the URLs of targets under one view. */
export class Locator {
  readonly reader: TargetReader;
  readonly #view: Pick<View, "generator">;
  readonly #choices: ChoiceCache;

  constructor(view: Pick<View, "generator">, identify: Identify | undefined) {
    const { catalog } = view.generator;
    this.reader = new TargetReader(catalog, identify);
    this.#view = view;
    this.#choices = catalog.memo(createChoiceCache);
  }

  /** Where a target leads. `action` beats one in the options, and those beat the options in the target. */
  locate(target: ReadTarget, action: string | undefined, options: Fields | undefined, kind: UrlKind): Destination {
    const found = this.#search(target, action, options, kind);
    if (typeof found === "function") throw found();
    return found;
  }

  /** The same, but `undefined` where no route fits. */
  find(
    target: ReadTarget,
    action: string | undefined,
    options: Fields | undefined,
    kind: UrlKind,
  ): Destination | undefined {
    const found = this.#search(target, action, options, kind);
    return typeof found === "function" ? undefined : found;
  }

  /**
   * Where a form, or a link that is no GET, leads. It never acts on a parent in its record's stead: not because the
   * record is missing, and not because `resolve` shows the record on its parent's page.
   */
  locateChange(
    target: ReadTarget,
    action: string | undefined,
    options: Fields | undefined,
    kind: UrlKind,
  ): Destination {
    refuseStandIn(target);
    const resolved = resolvedPart(target);
    if (!resolved) return this.locate(target, action, options, kind);

    const unresolved = { ...target, isList: true };
    const rule = resolved.model.resolver?.rule;
    if (typeof rule === "object" && "parent" in rule) return this.locate(unresolved, action, options, kind);
    const destination = this.locate(target, action, options, kind);
    const isAnothers = belongsToOtherModel(destination.route, resolved.model);
    return (isAnothers && this.find(unresolved, action, options, kind)) || destination;
  }

  #search(
    target: ReadTarget,
    action: string | undefined,
    given: Fields | undefined,
    kind: UrlKind,
  ): Destination | Miss {
    const options = target.options ? { ...target.options, ...given } : given;
    const resolved = resolvedPart(target);
    if (!resolved) return this.#choose(target.parts, action ?? (options && readAction(options)), options, kind);

    const context = { generator: this.#view.generator, reader: this.reader, kind };
    const outcome = followResolve(context, resolved, action === undefined ? (options ?? {}) : { ...options, action });
    if (typeof outcome === "string") return { url: outcome, route: undefined };
    return this.#choose(outcome.parts, readAction(outcome.options), outcome.options, kind);
  }

  /** Writes the first route that the records can fill. Where two of equal standing can be filled, neither is chosen. */
  #choose(
    parts: readonly TargetPart[],
    action: string | undefined,
    options: Fields | undefined,
    kind: UrlKind,
  ): Destination | Miss {
    const { generator } = this.#view;
    const choices = this.#choices.choicesFor(parts, action);
    if (choices.unsavedParent !== -1) throw unsavedParent(parts, choices.unsavedParent);

    for (const group of choices.groups) {
      for (const plan of group) {
        const bound = bindPlan(generator, plan, parts, options);
        if (plan.open.length > 0 && missingSegments(generator, plan, bound).length > 0) continue;
        if (group.length > 1) this.#refuseRivals(group, parts, action, options);
        return { url: generator.finish(bound, kind), route: plan.route };
      }
    }
    return this.#miss(parts, action, options);
  }

  #missing(plan: Plan, parts: readonly TargetPart[], options: Fields | undefined): string[] {
    const { generator } = this.#view;
    return missingSegments(generator, plan, bindPlan(generator, plan, parts, options));
  }

  #refuseRivals(
    group: readonly Plan[],
    parts: readonly TargetPart[],
    action: string | undefined,
    options: Fields | undefined,
  ): void {
    const complete = group.filter((plan) => this.#missing(plan, parts, options).length === 0);
    if (complete.length > 1)
      throw ambiguous(
        parts,
        action,
        complete.map(({ route }) => route),
      );
  }

  #miss(parts: readonly TargetPart[], action: string | undefined, options: Fields | undefined): Miss {
    return () => {
      const { groups, names } = this.#choices.choicesFor(parts, action);
      const incomplete = groups
        .flat()
        .map((plan) => ({ route: plan.route, missing: this.#missing(plan, parts, options) }));
      return noRoute(this.#view.generator.catalog, parts, action, names, incomplete);
    };
  }
}

/** Refuses a target whose last record may be missing, since its parent would stand in for it. */
export function refuseStandIn(target: ReadTarget): void {
  if (target.lacksLast) {
    const message = "The last item of the target is null or undefined. Check that the record was found.";
    throw new RoutingError("invalid_target", message);
  }
  if (target.options && target.parts.at(-1)?.record && !areSurelyOptions(target.options)) {
    const problem = "The last item of the target is an object of no known model, and may be a new row.";
    const fix = 'Name it by model("Post", row). For a query, write { params: { … } }.';
    throw new RoutingError("unknown_model", `${problem} ${fix}`);
  }
}

/** A new row has no id to tell it from options by, so only these keys are taken for options. */
const SURE_OPTIONS = ["params", "anchor", "format", "locale"];

function areSurelyOptions(object: Fields): boolean {
  const keys = Object.keys(object);
  return keys.length > 0 && keys.every((key) => SURE_OPTIONS.includes(key));
}
