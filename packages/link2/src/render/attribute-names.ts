import { RoutingError } from "@switchyard/router";
import { BoundedMap, cached, describe } from "@switchyard/router/internal";

/** What an attribute's name says about its value. */
export type AttributeKind = "text" | "class" | "boolean" | "url" | "data" | "aria";

export interface AttributeName {
  /** In lower case. */
  readonly name: string;
  readonly kind: AttributeKind;
}

/** Narrower than HTML allows, but wide enough for `hx-get`, `x-on:click.prevent` and `@click`. */
const VALID = /^[\p{L}_:@][\p{L}\p{N}_:@.-]*$/u;

/** These are on by being there at all, so a false value must leave them out. */
const BOOLEAN =
  /^(?:async|auto(?:focus|play)|checked|controls|default|defer|disabled|(?:form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|open|readonly|required|reversed|selected)$/;

const HOLDS_URL = /^(?:(?:xlink:)?href|(?:form)?action|src)$/;

function readAttributeName(key: string): AttributeName {
  if (!VALID.test(key)) {
    const message = `${describe(key)} is no attribute's name. Names have letters, digits and "-_:.@" only.`;
    throw new RoutingError("invalid_attribute", message, { attribute: key });
  }
  const name = key === "className" ? "class" : key.toLowerCase();
  return { name, kind: kindOf(name) };
}

function kindOf(name: string): AttributeKind {
  if (name === "class") return "class";
  if (name.startsWith("data-")) return "data";
  if (name.startsWith("aria-")) return "aria";
  if (BOOLEAN.test(name)) return "boolean";
  return HOLDS_URL.test(name) ? "url" : "text";
}

/** An app uses few names, and many times each, so each is checked and spelled once. */
export class AttributeNames {
  readonly #byGroup = {
    none: new BoundedMap<string, AttributeName>(),
    data: new BoundedMap<string, AttributeName>(),
    aria: new BoundedMap<string, AttributeName>(),
  };

  /** The name for a key: `get("className")` is `class`, and `get("postId", "data")` is `data-post-id`. */
  get(key: string, group?: "data" | "aria"): AttributeName {
    const read = (): AttributeName => readAttributeName(group ? `${group}-${dasherize(key)}` : key);
    return cached(this.#byGroup[group ?? "none"], key, read);
  }
}

const dasherize = (key: string): string => key.replace(/_|(?<=[a-z\d])(?=[A-Z])/g, "-");
