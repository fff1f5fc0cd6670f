import type { Route } from "@switchyard/router";
import {
  BoundedMap,
  cached,
  classKeyOf,
  type Destination,
  type Fields,
  type Form,
  type Generator,
  type Identify,
  isSaved,
  locate,
  type Model,
  type ModelKey,
  modelOf,
  recordKeyOf,
  requiredSegments,
  type Site,
} from "@switchyard/router/internal";
import { place } from "./place.ts";
import { plansFor } from "./plans.ts";

/** A route whose one segment is the record itself, with its helper. */
export interface Shortcut {
  readonly route: Route;
  readonly write: (record: Fields) => string;
}

/** A model's shortcuts, each `false` where it has none. */
interface Shortcuts {
  readonly model: Model;
  plain: Shortcut | false | undefined;
  readonly byAction: Map<string, Shortcut | false>;
}

/** Finds the URLs of targets under one view. */
export class Locator {
  readonly site: Site;
  readonly #shortcuts = new BoundedMap<ModelKey, Shortcuts>();

  constructor(generator: Generator, identify: Identify | undefined) {
    this.site = {
      catalog: generator.catalog,
      generator,
      identify,
      place: (parts, action, options) => place(generator, parts, action, options),
    };
  }

  /** Where a target leads. `options` may hold an `action`. */
  locate(target: unknown, options: Fields, form: Form): Destination {
    return locate(this.site, target, options, form);
  }

  /**
   * The helper that writes a lone saved record's path, if one does. Most calls are of this kind, and it spares them
   * everything but asking the record for its model.
   */
  shortcut(target: unknown, action: string | undefined): Shortcut | false {
    if (typeof target !== "object" || target === null || Array.isArray(target)) return false;
    const record = target as Fields;
    if (record.toModel !== undefined || classKeyOf(record) !== undefined) return false;
    const key = recordKeyOf(record, this.site.identify);
    if (key === undefined) return false;
    const shortcuts = this.#shortcuts.get(key) ?? this.#addModel(key);
    if (!isSaved(record, shortcuts.model)) return false;
    if (action !== undefined)
      return (
        shortcuts.byAction.get(action) ?? cached(shortcuts.byAction, action, () => this.#find(shortcuts.model, action))
      );
    shortcuts.plain ??= this.#find(shortcuts.model, undefined);
    return shortcuts.plain;
  }

  #addModel(key: ModelKey): Shortcuts {
    const shortcuts = {
      model: modelOf(this.site.catalog, key),
      plain: undefined,
      byAction: new BoundedMap<string, Shortcut | false>(),
    };
    this.#shortcuts.set(key, shortcuts);
    return shortcuts;
  }

  #find(model: Model, action: string | undefined): Shortcut | false {
    const { catalog, generator } = this.site;
    const plans = plansFor(catalog, [{ model, record: undefined, saved: true, place: "The target" }], action);
    const { named } = plans.find(({ named, fitted }) => named || fitted.length > 0) ?? {};
    if (model.resolver || named?.takes.length !== 1 || requiredSegments(catalog.template(named.route)).length !== 1)
      return false;
    return { route: named.route, write: generator.helper(named.route, "path") };
  }
}
