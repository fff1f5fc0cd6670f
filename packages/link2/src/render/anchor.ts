import { printContent } from "../html/markup.ts";
import { NAV_OPTION_NAMES, OPTION_NAMES } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import type { Resolved } from "../resolve/resolve.ts";
import { type AttributeName, readAttributeName } from "./attribute-names.ts";
import { ElementAttributes } from "./element.ts";
import { Tag } from "./tag.ts";

const HREF = /* @__PURE__ */ readAttributeName("href");
const ARIA_CURRENT = /* @__PURE__ */ readAttributeName("aria-current");
const TURBO_METHOD = /* @__PURE__ */ readAttributeName("data-turbo-method");
export const TURBO_CONFIRM: AttributeName = /* @__PURE__ */ readAttributeName("data-turbo-confirm");

/** The attributes of a link's `a` element. */
export function anchorAttributes(page: Page, link: Resolved, optionNames?: ReadonlySet<string>): ElementAttributes {
  const { href, method, selectors, confirm, attributes } = link;
  const element = new ElementAttributes(page.setup.attributeNames, selectors);
  // Turbo asks only before it follows a link that names its verb.
  if (method !== "get" || confirm !== undefined) element.set(TURBO_METHOD, method);
  if (confirm !== undefined) element.set(TURBO_CONFIRM, confirm);
  if (attributes) element.addAll(attributes, optionNames);
  if (element.texts.href === undefined) element.set(HREF, href);
  return element;
}

export function renderAnchor(page: Page, link: Resolved): Tag {
  return toTag(link, anchorAttributes(page, link, OPTION_NAMES));
}

/** A link in a menu. An `aria-current` of the caller's own stays. */
export function renderNavAnchor(page: Page, link: Resolved, isCurrent: boolean): Tag {
  const element = anchorAttributes(page, link, NAV_OPTION_NAMES);
  if (isCurrent) {
    element.addClasses(link.attributes?.activeClass);
    if (element.texts["aria-current"] === undefined) element.set(ARIA_CURRENT, "page");
  }
  return toTag(link, element);
}

function toTag(link: Resolved, element: ElementAttributes): Tag {
  return new Tag(link, element.texts, `<a${element.print()}>${printContent(link.label)}</a>`);
}
