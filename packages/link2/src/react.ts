export type { ButtonProps } from "./react/button.ts";
export { bindLinks, type LinkComponents } from "./react/components.ts";
export type { FormProps } from "./react/form.ts";
export type { LinkProps, NavLinkProps } from "./react/link.ts";
export { Button, Form, Link, LinksProvider, type LinksProviderProps, NavLink, useLinks } from "./react/provider.ts";
export type { IntentProps } from "./react/resolve-props.ts";
export {
  asRoute,
  type RouterComponents,
  type RouterFormProps,
  type RouterHref,
  type RouterLinkProps,
} from "./react/router.ts";
export type { CheckedComponent, DestinationProps, RegisteredRoutes } from "./types/checked-props.ts";
