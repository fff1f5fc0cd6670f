import { Locator } from "@switchyard/polymorphic/internal";
import { type AnyRouteSet, type Route, RoutingError } from "@switchyard/router";
import { describe, type Fields, type Identify, isObject, type View, viewOf } from "@switchyard/router/internal";
import type { Labeller } from "./labels/labeller.ts";
import type { ViewOptions } from "./settings.ts";
import { createVocabulary, type Vocabulary } from "./vocabulary.ts";

/** Gives a mapping's URL on a page. */
export type MappedUrl = (page: Page, urlOptions: Fields | undefined) => string;

/** What `createLinks` works out once, for all its views. */
export interface Setup {
  readonly identify: Identify | undefined;
  /** By the word's name. */
  readonly mappings: ReadonlyMap<string, MappedUrl>;
  readonly domSelectors: boolean;
  readonly labellerFor: (locale: string | undefined) => Labeller;
}

/** The address of a page. */
export interface PageAddress {
  readonly url: URL;
  /** The path as the browser shows it, with a `scriptName` that a proxy has removed. */
  readonly path: string;
  /** That path in the one spelling by which paths are compared. */
  readonly pathKey: string;
}

/** All that reading and resolving a call may consult. */
export interface Page {
  readonly setup: Setup;
  readonly view: ViewOptions;
  readonly routes: AnyRouteSet;
  readonly router: View;
  readonly locator: Locator;
  readonly vocabulary: Vocabulary;
  readonly labeller: Labeller;
  /** Where the request is, once a link has asked. */
  address: PageAddress | undefined;
}

export function createPage(setup: Setup, routes: AnyRouteSet, view: ViewOptions): Page {
  const router = viewOf(routes);
  return {
    setup,
    view: Object.freeze({ ...view, request: router.request }),
    routes,
    router,
    locator: new Locator(router.generator, setup.identify),
    vocabulary: router.generator.catalog.memo(createVocabulary),
    labeller: setup.labellerFor(view.locale || undefined),
    address: undefined,
  };
}

/** What `{{controller}}` stands for, if a scope asks: the one that serves the request, or else the link's own. */
export function controllerOf({ router, labeller }: Page, route?: Route): unknown {
  return labeller.usesController ? (router.match()?.params ?? route?.defaults)?.controller : undefined;
}

export function requestOf({ view }: Page, helper: string): Request {
  if (view.request) return view.request;
  throw new RoutingError("missing_request", `${helper} needs the current request. Take it from forView({ request }).`);
}

/** Where a set of links keeps its page, for the React components. */
export const PAGE: unique symbol = Symbol.for("switchyard.page");

export function pageOf(links: unknown): Page {
  if (isObject(links) && PAGE in links) return Reflect.get(links, PAGE) as Page;
  const message = `Expected what createLinks() or forView() returns, not ${describe(links)}.`;
  throw new RoutingError("invalid_argument", message);
}
