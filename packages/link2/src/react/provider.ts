import { RoutingError } from "@switchyard/router";
import { createContext, createElement, type ReactElement, type ReactNode, useContext } from "react";
import type { Links } from "../types.ts";

const LinksContext = /* @__PURE__ */ createContext<Links | undefined>(undefined);

/**
 * Gives the components under it the links of an app or of one page.
 *
 * @example
 * <LinksProvider links={links.forView({ request, resource: post })}>{page}</LinksProvider>;
 */
export function LinksProvider(props: { readonly links: Links; readonly children?: ReactNode }): ReactElement {
  return createElement(LinksContext.Provider, { value: props.links }, props.children);
}

/**
 * The links of the nearest provider.
 *
 * @example
 * const isCurrent = useLinks().isCurrentPage(post);
 */
export function useLinks(): Links {
  const links = useContext(LinksContext);
  if (links) return links;
  const message = "No links were provided. Put <LinksProvider links={createLinks(routes)}> around this component.";
  throw new RoutingError("invalid_argument", message);
}
