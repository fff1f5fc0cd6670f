import { maskValue } from "../../generated/public-data.ts";
import { toParam } from "../../record/record.ts";
import { isOptions } from "../../record/row-or-options.ts";
import { maskCredentials } from "../../support/credentials.ts";
import { MAX_DEPTH } from "../../support/limits.ts";
import type { Fields } from "../../support/objects.ts";
import { RoutingError } from "../../support/routing-error.ts";

// Text from a route file reaches generated code through these functions only, and so cannot become code.
// They also mask the credentials in it, since the file goes to browsers.

/** Characters that end a line, or that cannot be seen and may reorder what can. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\p{Cs}]/gu;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

const escapeInvisible = (text: string): string =>
  text.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

export const quote = (text: string): string => escapeInvisible(JSON.stringify(maskCredentials(text)));

/** Escapes text for a comment, so that it cannot end the comment or be read as a JSDoc tag. */
export function commentText(text: string): string {
  return escapeInvisible(maskCredentials(text))
    .replaceAll("*/", "*\\/")
    .replace(/(?<![/\w])@(?=\w)|(?<=[@#])(?=__)/g, "\\$&");
}

/** A key of an object type. */
export const typeKey = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? key : quote(key));

/** A key of an object literal, where a plain `__proto__` would set the prototype. */
const literalKey = (key: string): string => (key === "__proto__" ? `[${quote(key)}]` : typeKey(key));

/** `wanted`, with a number after it if it is a keyword or in `taken`. The result is added to `taken`. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; RESERVED.has(name) || taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

/** An expression that this module's functions have written. No route file can make one. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** An expression for some data. An instance of a class is stored as the text that stands for it in a URL. */
export function literal(value: unknown, key = "", depth = 0): string {
  if (depth > MAX_DEPTH)
    throw new RoutingError("too_deep", `A default nests over ${MAX_DEPTH} deep. Does it hold itself?`);
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return quote(maskCredentials(value, key));
  if (typeof value === "bigint") return quote(`${value}`);
  if (value == null || typeof value === "number" || typeof value === "boolean") return `${value}`;
  // Compilers check a RegExp literal against their target, and bundlers keep an unmarked `new`.
  if (value instanceof RegExp) {
    return `/* @__PURE__ */ new RegExp(${(value.flags ? [value.source, value.flags] : [value.source]).map(quote).join(", ")})`;
  }
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, key, depth + 1)).join(", ")}]`;
  if (!isOptions(value)) return literal(toParam(value), key);
  const fields = Object.entries(value).map(([name, item]) => `${literalKey(name)}: ${literal(item, name, depth + 1)}`);
  return fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}";
}

/** A union of some types, each named once. */
export const union = (types: readonly string[]): string => [...new Set(types)].join(" | ") || "never";

export const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");

/** An object type with a line for each member. */
export function memberBlock(members: readonly string[]): string {
  if (members.length === 0) return "Record<never, never>";
  return `{\n${members.map((member) => indent(`readonly ${member};`)).join("\n")}\n}`;
}

export type Language = "ts" | "js";

export const annotation = (language: Language, type: string): string => (language === "ts" ? `: ${type}` : "");

/** A template literal that holds some JSON, line for line. */
export function jsonTemplate(lines: readonly string[]): string {
  return `\`${lines.map((line) => escapeInvisible(line.replace(/[\\`]|\$(?=\{)/g, "\\$&"))).join("\n")}\``;
}

/** Data as JSON. As in `literal`, what JSON cannot hold is stored as the text that stands for it in a URL. */
export function toJson(data: unknown): string {
  return JSON.stringify(data, function (this: Fields, key) {
    const value = this[key];
    const isPlain =
      typeof value === "object"
        ? value === null || Array.isArray(value) || isOptions(value)
        : typeof value !== "bigint";
    return maskValue(isPlain ? value : toParam(value), key);
  });
}
