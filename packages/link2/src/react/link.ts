import { type ComponentProps, createElement, type ReactElement } from "react";
import { pageOf } from "../page.ts";
import { anchorAttributes } from "../render/anchor.ts";
import { HISTORY_BACK } from "../safe-url.ts";
import { useLinks } from "./provider.ts";
import { goingBack, type IntentProps, resolveProps } from "./resolve-props.ts";

/**
 * The props of `Link`. Those that it does not know go to its `a` element.
 *
 * @example
 * const props: LinkProps = { action: "edit", to: post, target: "_blank" };
 */
export interface LinkProps extends IntentProps, Omit<ComponentProps<"a">, keyof IntentProps | "href"> {}

/**
 * What `link` gives, as a React element.
 *
 * @example
 * <Link action="edit" to={post} />;
 */
export function Link(props: LinkProps): ReactElement {
  const { link, content, rest } = resolveProps(pageOf(useLinks()), props);
  const way = link.href === HISTORY_BACK ? { href: "#", onClick: goingBack(props.onClick) } : { href: link.href };
  return createElement(
    "a",
    { ...rest, ...anchorAttributes({ ...link, selectors: "", attributes: undefined }), ...way },
    content,
  );
}
