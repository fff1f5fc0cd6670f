import { printContent } from "../markup.ts";
import type { Resolved } from "../resolve/resolve.ts";
import { type AttributeTexts, addAttributes, printAttributes } from "./attributes.ts";
import { Tag } from "./tag.ts";

/** The attributes of a link's `a` element. */
export function anchorAttributes({ href, method, selectors, confirm, attributes }: Resolved): AttributeTexts {
  const texts: AttributeTexts = selectors ? { class: selectors } : {};
  if (method !== "get") texts["data-turbo-method"] = method;
  if (confirm !== undefined) texts["data-turbo-confirm"] = confirm;
  if (attributes) addAttributes(texts, attributes);
  texts.href ??= href;
  return texts;
}

export function renderAnchor(link: Resolved): Tag {
  const attributes = anchorAttributes(link);
  return new Tag(link, attributes, `<a${printAttributes(attributes)}>${printContent(link.label)}</a>`);
}
