import {
  type Catalog,
  type Plan,
  planByName,
  railsName,
  type TargetPart,
  type Term,
  termOf,
} from "@switchyard/router/internal";
import { planByFit } from "./fit-rule.ts";
import { servesModel } from "./resources.ts";

/** The routes to try for targets of one shape. Which of them applies depends on the records' values. */
export interface Choices {
  /** Groups of equal standing, the best first. Within a group, only one plan may be complete. */
  readonly groups: readonly (readonly Plan[])[];
  /** The names that Rails would call. */
  readonly names: readonly string[];
  /** The index of an unsaved record that others are nested under, or -1. */
  readonly unsavedParent: number;
}

/** Beyond this, further superclasses are not tried. Only a long target of deep hierarchies gets there. */
const MAX_NAMINGS = 64;

/** Words and actions may come from outside, so the cache starts afresh at this many nodes. */
export const MAX_SHAPES = 4000;

/** A node of a tree with one level for each part of a target. */
class Shape {
  /** By word, or by the model of a saved record. */
  readonly next = new Map<unknown, Shape>();
  /** By the model of a class or an unsaved record. */
  nextClass: Map<unknown, Shape> | undefined;
  nextUnsaved: Map<unknown, Shape> | undefined;
  readonly byAction = new Map<string | undefined, Choices>();
}

/** Keeps the choice of routes for each shape of target: its words, its models, and which records are saved. */
export class ChoiceCache {
  readonly #catalog: Catalog;
  #root = new Shape();
  #size = 0;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  choicesFor(parts: readonly TargetPart[], action: string | undefined): Choices {
    let shape = this.#root;
    for (const part of parts) {
      const branches = branchesFor(shape, part);
      const key = part.model ?? part.word;
      shape = branches.get(key) ?? this.#add(branches, key, new Shape());
    }
    return shape.byAction.get(action) ?? this.#add(shape.byAction, action, listChoices(this.#catalog, parts, action));
  }

  #add<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
    if (++this.#size > MAX_SHAPES) {
      this.#root = new Shape();
      this.#size = 0;
    }
    map.set(key, value);
    return value;
  }
}

function branchesFor(shape: Shape, { model, record, saved }: TargetPart): Map<unknown, Shape> {
  if (saved || !model) return shape.next;
  const kind = record ? "nextUnsaved" : "nextClass";
  shape[kind] ??= new Map();
  return shape[kind];
}

/** Under the models' own names and then under their superclasses': Rails' name first, and then the routes that fit. */
function listChoices(catalog: Catalog, parts: readonly TargetPart[], action: string | undefined): Choices {
  const namings = listNamings(parts);
  const groups = namings.flatMap((terms) => {
    const named = planByName(catalog, terms, action) ?? planBySibling(catalog, terms, action);
    return [...(named ? [[named]] : []), ...planByFit(catalog, terms, action)];
  });
  const isUnsavedParent = ({ model, record, saved }: TargetPart): boolean =>
    record !== undefined &&
    !saved &&
    !catalog
      .routes()
      .some(({ origin }) => origin.resources.some((resource) => resource.singleton && servesModel(resource, model)));
  return {
    groups,
    names: namings.map((terms) => railsName(terms, action)),
    unsavedParent: parts.slice(0, -1).findIndex(isUnsavedParent),
  };
}

function listNamings(parts: readonly TargetPart[]): Term[][] {
  let namings: Term[][] = [[]];
  for (const part of parts) {
    const terms = part.model ? part.model.lineage.map((name) => termOf(part, name)) : [termOf(part)];
    namings = namings.flatMap((start) => terms.map((term) => [...start, term])).slice(0, MAX_NAMINGS);
  }
  return namings;
}

/** `show` and `destroy` have no names of their own. They share a path, and a controller, with the route that has. */
function planBySibling(catalog: Catalog, terms: readonly Term[], action: string | undefined): Plan | undefined {
  const plan = action === undefined ? undefined : planByName(catalog, terms, undefined);
  if (!plan) return undefined;
  const { pattern, defaults } = plan.route;
  const route = catalog
    .routes()
    .find(
      (other) =>
        other.pattern === pattern &&
        other.defaults.controller === defaults.controller &&
        other.defaults.action === action,
    );
  return route && { ...plan, route };
}
