import { RoutingError } from "@switchyard/router";
import { describe, escapeHtml } from "@switchyard/router/internal";
import { textOf } from "./text.ts";

/**
 * HTML that is safe to print as it is. It is known by its class, which data from JSON cannot have.
 *
 * @example
 * const icon: Markup = html`<i class="pencil"></i>`;
 */
export abstract class Markup {
  /** The HTML, for template literals and EJS' `<%- %>`. */
  abstract toString(): string;

  /** The HTML, for Handlebars. */
  toHTML(): string {
    return this.toString();
  }

  /** Tells Hono not to escape it again. */
  get isEscaped(): true {
    return true;
  }
}

/** Holds the HTML. A `#private` field could not be read through a proxy, such as Vue's `ref()` makes. */
export const SOURCE: unique symbol = /* @__PURE__ */ Symbol("source");

class Fragment extends Markup {
  declare readonly [SOURCE]: string;

  constructor(source: string) {
    super();
    this[SOURCE] = source;
  }

  override toString(): string {
    return this[SOURCE];
  }
}

/**
 * Marks a template as markup, and escapes what is put into it. Markup and links stay as they are, arrays are joined,
 * and `null`, `undefined` and booleans print nothing.
 *
 * @example
 * link("edit", post, () => html`<b>${post.title}</b>`);
 */
export function html(strings: TemplateStringsArray, ...values: readonly unknown[]): Markup {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
    const message = `html is a template tag, and was called with ${describe(strings)}. Write html\`<b>\${text}</b>\`.`;
    throw new RoutingError("invalid_argument", message);
  }
  return new Fragment(strings.reduce((source, literal, index) => source + printContent(values[index - 1]) + literal));
}

/** What stands between an element's tags: text, or markup. */
export type Content = string | Markup;

/** Whether a value came from our `html` tag or from Hono's, which makes String objects. JSON can spell neither. */
export function isMarkup(value: unknown): boolean {
  return value instanceof Markup || (value instanceof String && Reflect.get(value, "isEscaped") === true);
}

/** Reads a label, or what a block returned. */
export function toContent(value: unknown): Content {
  if (typeof value === "string" || value instanceof Markup) return value;
  if (Array.isArray(value)) return new Fragment(value.map(printContent).join(""));
  if (isMarkup(value)) return new Fragment(`${value}`);
  if (value == null || typeof value === "boolean") return "";
  const text = textOf(value);
  if (text !== undefined) return text;
  const fix = value instanceof Promise ? "Await it first." : "Give text, html`…` or an object with its own toString.";
  throw new RoutingError("invalid_argument", `Cannot print ${describe(value)} as content. ${fix}`);
}

/** Any value as HTML. */
export function printContent(value: unknown): string {
  const content = toContent(value);
  return typeof content === "string" ? escapeHtml(content) : content.toString();
}

/** Any value as markup, with its text escaped. */
export const toMarkup = (value: unknown): Markup => new Fragment(printContent(value));
