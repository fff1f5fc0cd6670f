import { forwardRef, type ReactElement } from "react";
import { type Page, pageOf } from "../page/page.ts";
import type { CheckedComponent } from "../types/checked-props.ts";
import type { CheckedLinks } from "../types/checked-types.ts";
import type { Links } from "../types/links.ts";
import { type ButtonProps, renderButton } from "./button.ts";
import { type FormProps, renderForm } from "./form.ts";
import { type LinkProps, type NavLinkProps, renderLink, renderNavLink } from "./link.ts";
import type { RouterComponents } from "./router.ts";

/** What the components render with. */
export interface Binding extends RouterComponents {
  readonly links: Links;
}

/**
 * The components for one set of links.
 *
 * @example
 * const { Link, NavLink, Button }: LinkComponents = bindLinks(links);
 */
export interface LinkComponents<Types = never, Words extends string = string> {
  readonly Link: CheckedComponent<LinkProps, Types, Words>;
  readonly NavLink: CheckedComponent<NavLinkProps, Types, Words>;
  readonly Button: CheckedComponent<ButtonProps, Types, Words>;
  readonly Form: CheckedComponent<FormProps, Types, Words>;
}

type ComponentsFor<Given> =
  Given extends CheckedLinks<infer Types, infer Words> ? LinkComponents<Types, Words> : LinkComponents;

/**
 * Gives `Link`, `NavLink`, `Button` and `Form` that need no provider, and so work in a server component.
 *
 * @param router The link and the form of the app's router, to navigate without loading a page.
 * @example
 * import NextLink from "next/link";
 * export const { Link, Button } = bindLinks(createLinks(routes), { link: NextLink });
 */
export function bindLinks<Given extends Links>(links: Given, router?: RouterComponents): ComponentsFor<Given>;
export function bindLinks(links: Links, router: RouterComponents = {}): object {
  // Refuses anything but links now, and not at the first render.
  pageOf(links);
  const binding = { ...router, links };
  return {
    Link: createComponent("Link", renderLink, () => binding),
    NavLink: createComponent("NavLink", renderNavLink, () => binding),
    Button: createComponent("Button", renderButton, () => binding),
    Form: createComponent("Form", renderForm, () => binding),
  };
}

/** React 18 hands `ref` only to a component made by `forwardRef`. */
export function createComponent<Props extends object>(
  displayName: string,
  render: (page: Page, router: RouterComponents, props: Props) => ReactElement,
  useBinding: () => Binding,
): (props: object) => ReactElement {
  const component = forwardRef((props, ref) => {
    const binding = useBinding();
    return render(pageOf(binding.links), binding, (ref ? { ...props, ref } : props) as Props);
  });
  return Object.assign(component, { displayName }) as (props: object) => ReactElement;
}
