import type { AnyRouteSet, RouteSet } from "@switchyard/router";
import { viewOf } from "@switchyard/router/internal";
import { bindHelpers } from "./helpers.ts";
import { createLabellers } from "./labels/labeller.ts";
import { createPage } from "./page.ts";
import { readMappings } from "./resolve/mappings.ts";
import { checkSettings, type LinksOptions } from "./settings.ts";
import type { Links } from "./types.ts";
import { createVocabulary } from "./vocabulary.ts";

type HelpersOf<Routes> = Routes extends { readonly helpers: infer Helpers } ? Helpers : RouteSet["helpers"];

/**
 * Gives the link helpers for a route set. Call it once, and then `forView` for each page.
 *
 * @example
 * const { link } = createLinks(routes);
 * `${link("edit", post)}`; // '<a class="edit post id_1" href="/posts/1/edit">Edit post</a>'
 */
export function createLinks<Routes extends AnyRouteSet>(
  routes: Routes,
  options: LinksOptions<HelpersOf<Routes>> = {},
): Links {
  const { generator, table } = viewOf(routes);
  const settings = checkSettings(options);
  const setup = {
    identify: settings.identify,
    mappings: readMappings(generator.catalog.memo(createVocabulary), settings.mappings ?? {}),
    domSelectors: settings.domSelectors ?? true,
    labellerFor: createLabellers(settings, table.inflector),
  };
  return bindHelpers(createPage(setup, routes, {}));
}
