import type { AnyRouteSet, Href, TypesOf } from "@switchyard/router";
import {
  CALLBACK,
  checkOptions,
  type Fields,
  type Form,
  isParams,
  isUrl,
  type ModelPart,
  readModelPart,
  readOptions,
  readTarget,
  viewOf,
} from "@switchyard/router/internal";
import type { PolymorphicFor } from "./checked-types.ts";
import { domClassOf, domIdOf } from "./dom.ts";
import { Locator } from "./locator.ts";
import { model } from "./model.ts";
import type { FormTarget, Polymorphic, PolymorphicOptions } from "./types.ts";

/**
 * Gives URLs and names for records, from a route set or a view of one.
 *
 * @example
 * const { polymorphicPath } = createPolymorphic(routes);
 * polymorphicPath(["admin", user]); // "/admin/users/7"
 */
export function createPolymorphic<Routes extends AnyRouteSet>(
  routes: Routes,
  settings?: PolymorphicOptions,
): PolymorphicFor<TypesOf<Routes>>;
export function createPolymorphic(routes: AnyRouteSet, settings: PolymorphicOptions = {}): object {
  const { generator } = viewOf(routes);
  const { identify } = checkOptions<PolymorphicOptions>("createPolymorphic()", settings, { identify: CALLBACK });
  const locator = new Locator(generator, identify);
  const { site } = locator;

  const writer =
    (name: string, form: Form, action?: string) =>
    (target: unknown, options?: unknown): Href => {
      const shortcut = options === undefined && form === "path" && locator.shortcut(target, action);
      if (shortcut) return shortcut.write(target as Fields) as Href;
      return locator.locate(target, { ...readOptions(name, options ?? {}), ...(action && { action }) }, form)
        .url as Href;
    };

  function urlFor(destination: unknown, given: unknown = {}): Href {
    if (isUrl(destination)) return `${destination}` as Href;
    const options = readOptions("urlFor()", given);
    const params = isParams(site, destination) ? { ...destination, ...options } : undefined;
    const form = generator.knowsHost(params ?? options) ? "url" : "path";
    return (params ? generator.writeByAction(params, form) : locator.locate(destination, options, form).url) as Href;
  }

  function formTarget(target: unknown, given: unknown = {}): FormTarget {
    const options = readOptions("formTarget()", given);
    const { url, route } = locator.locate(target, options, "path");
    const usual = readTarget(site, target).at(-1)?.saved ? "PATCH" : "POST";
    const verbs = options.action && route ? route.verbs : [];
    const verb = verbs.includes(usual) ? usual : (verbs.find((other) => other !== "GET") ?? verbs[0] ?? usual);
    return { action: url as Href, method: verb.toLowerCase() };
  }

  const read = (value: unknown): ModelPart => readModelPart(site, value, "The argument");

  return Object.freeze<Polymorphic>({
    polymorphicPath: writer("polymorphicPath()", "path"),
    polymorphicUrl: writer("polymorphicUrl()", "url"),
    editPolymorphicPath: writer("editPolymorphicPath()", "path", "edit"),
    editPolymorphicUrl: writer("editPolymorphicUrl()", "url", "edit"),
    newPolymorphicPath: writer("newPolymorphicPath()", "path", "new"),
    newPolymorphicUrl: writer("newPolymorphicUrl()", "url", "new"),
    urlFor,
    formTarget,
    modelName: (value) => read(typeof value === "string" ? model(value) : value).model.lineage[0],
    domId: (value, prefix) => domIdOf(read(value), prefix),
    domClass: (value, prefix) => domClassOf(read(value), prefix),
  });
}
