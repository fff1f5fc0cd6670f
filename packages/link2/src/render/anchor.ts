import { NAV_OPTION_NAMES, OPTION_NAMES } from "../intent/intent.ts";
import { printContent } from "../markup.ts";
import type { Resolved } from "../resolve/resolve.ts";
import { type AttributeTexts, addAttributes, addClasses, printAttributes } from "./attributes.ts";
import { Tag } from "./tag.ts";

/** The attributes of a link's `a` element. */
export function anchorAttributes(link: Resolved, optionNames: ReadonlySet<string> = OPTION_NAMES): AttributeTexts {
  const { href, method, selectors, confirm, attributes } = link;
  const texts: AttributeTexts = selectors ? { class: selectors } : {};
  // Turbo asks only before it follows a link that names its verb.
  if (method !== "get" || confirm !== undefined) texts["data-turbo-method"] = method;
  if (confirm !== undefined) texts["data-turbo-confirm"] = confirm;
  if (attributes) addAttributes(texts, attributes, optionNames);
  texts.href ??= href;
  return texts;
}

export function renderAnchor(link: Resolved): Tag {
  return printAnchor(link, anchorAttributes(link));
}

/** A link in a menu. An `aria-current` of the caller's own stays. */
export function renderNavAnchor(link: Resolved, isCurrent: boolean, activeClass: unknown): Tag {
  const attributes = anchorAttributes(link, NAV_OPTION_NAMES);
  if (isCurrent) {
    addClasses(attributes, activeClass);
    attributes["aria-current"] ??= "page";
  }
  return printAnchor(link, attributes);
}

function printAnchor(link: Resolved, attributes: AttributeTexts): Tag {
  return new Tag(link, attributes, `<a${printAttributes(attributes)}>${printContent(link.label)}</a>`);
}
