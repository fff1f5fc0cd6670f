import { printContent } from "../markup.ts";
import type { Resolved } from "../resolve/resolve.ts";
import type { NavOptions } from "../types.ts";
import { type AttributeTexts, addAttributes, printAttributes } from "./attributes.ts";
import { Tag } from "./tag.ts";

/** The attributes of a link's `a` element. */
export function anchorAttributes({ href, method, selectors, confirm, attributes }: Resolved): AttributeTexts {
  const texts: AttributeTexts = selectors ? { class: selectors } : {};
  // Turbo asks only before it follows a link that names its verb.
  if (method !== "get" || confirm !== undefined) texts["data-turbo-method"] = method;
  if (confirm !== undefined) texts["data-turbo-confirm"] = confirm;
  if (attributes) addAttributes(texts, attributes);
  texts.href ??= href;
  return texts;
}

export function renderAnchor(link: Resolved): Tag {
  return printAnchor(link, anchorAttributes(link));
}

/** A link to the page that the reader is on. An `aria-current` of the caller's own stays. */
export function renderCurrentAnchor(link: Resolved, activeClass: NavOptions["activeClass"]): Tag {
  const attributes = addAttributes(anchorAttributes(link), { class: activeClass });
  attributes["aria-current"] ??= "page";
  return printAnchor(link, attributes);
}

function printAnchor(link: Resolved, attributes: AttributeTexts): Tag {
  return new Tag(link, attributes, `<a${printAttributes(attributes)}>${printContent(link.label)}</a>`);
}
