import { RoutingError } from "@switchyard/router";
import { isSigned } from "@switchyard/router/internal";
import { printContent } from "../html/markup.ts";
import { NAV_OPTION_NAMES, OPTION_NAMES } from "../intent/intent.ts";
import type { Page } from "../page/page.ts";
import type { ResolvedLink } from "../resolve/resolve.ts";
import { ElementAttributes } from "./element.ts";
import { Tag } from "./tag.ts";

/** The attributes of a link's `a` element. */
export function anchorAttributes(page: Page, link: ResolvedLink, optionNames?: ReadonlySet<string>): ElementAttributes {
  const { href, method, className, confirm, attributes } = link;
  const element = new ElementAttributes(page.setup.attributeNames, className);
  // Turbo ignores `data-turbo-confirm` on a link that has no `data-turbo-method`, so a GET needs one too.
  if (method !== "get" || confirm !== undefined) element.set("data-turbo-method", method);
  if (confirm !== undefined) element.set("data-turbo-confirm", confirm);
  if (attributes) element.addAll(attributes, optionNames);
  if (element.texts.href === undefined) element.set("href", href);
  return element;
}

export function renderAnchor(page: Page, link: ResolvedLink): Tag {
  return toTag(link, anchorAttributes(page, link, OPTION_NAMES));
}

/** A link in a menu. An `aria-current` of the caller's own stays. */
export function renderNavAnchor(page: Page, link: ResolvedLink, isCurrent: boolean): Tag {
  const element = anchorAttributes(page, link, NAV_OPTION_NAMES);
  if (isCurrent) {
    element.addClasses(link.attributes?.activeClass);
    if (element.texts["aria-current"] === undefined) element.set("aria-current", "page");
  }
  return toTag(link, element);
}

function toTag(link: ResolvedLink, element: ElementAttributes): Tag {
  if (losesSignature(element.texts)) {
    const message = "Turbo moves the signature of a link that is no GET out of its URL. Use button() or buttonTo().";
    throw new RoutingError("invalid_argument", message);
  }
  return new Tag(link, element.texts, `<a${element.print()}>${printContent(link.label)}</a>`);
}

/** Turbo sends a link's query as its form's body. Where it is turned off, or rails-ujs acts, the query stays. */
function losesSignature(texts: ElementAttributes["texts"]): boolean {
  const method = texts["data-turbo-method"];
  if (method === undefined || method.toLowerCase() === "get" || !isSigned(texts.href ?? "")) return false;
  return texts["data-turbo"] !== "false" && texts["data-method"] === undefined;
}
