import type { AnyRouteSet, RouteSet } from "@switchyard/router";
import { readOptions, viewOf } from "@switchyard/router/internal";
import { readLink } from "./intent/read-link.ts";
import { readLinkTo, readLinkToSelf } from "./intent/read-link-to.ts";
import { createLabellers } from "./labels/labeller.ts";
import { createPage, PAGE, type Page } from "./page.ts";
import { renderAnchor } from "./render/anchor.ts";
import { renderForm } from "./render/form.ts";
import type { Tag } from "./render/tag.ts";
import { isCurrentPage } from "./resolve/current-page.ts";
import { readMappings } from "./resolve/mappings.ts";
import { resolve } from "./resolve/resolve.ts";
import { checkSettings, checkView, type LinksOptions } from "./settings.ts";
import { createStencils } from "./stencil.ts";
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
  return present(createPage(setup, routes, {}));
}

/** Each helper reads its arguments into an intent, resolves that, and renders the result. */
function present(page: Page): Links {
  const { csrfToken } = page.view;
  const fromStencil = createStencils(page);
  const link = (...args: unknown[]): Tag =>
    (args.length === 2 && fromStencil(args[0], args[1])) || renderAnchor(resolve(page, readLink(page, args)));
  const button = (...args: unknown[]): Tag => renderForm(resolve(page, readLink(page, args)), csrfToken);
  const links: Links = {
    link,
    button,
    link2: link,
    button2: button,
    linkTo: (...args: unknown[]) => renderAnchor(resolve(page, readLinkTo(page, args, false))),
    buttonTo: (...args: unknown[]) => renderForm(resolve(page, readLinkTo(page, args, true)), csrfToken),
    linkToSelf: (...args: unknown[]) => renderAnchor(resolve(page, readLinkToSelf(page, args))),
    isCurrentPage: (target, options = {}) =>
      isCurrentPage(page, target, Boolean(readOptions("isCurrentPage()", options).checkParameters)),
    forView(given = {}) {
      const view = checkView(given);
      const routes = view.request ? page.routes.forRequest(view.request) : page.routes;
      return present(createPage(page.setup, routes, { ...page.view, ...view }));
    },
  };
  return Object.freeze(Object.assign(links, { [PAGE]: page }));
}
