import { maskCredentials } from "./credentials.ts";
import { isObject } from "./objects.ts";

/**
 * Names a value for a message. An object is named by its kind alone, so that a record's columns stay out of logs, as a
 * URL's credentials do.
 */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    const text = maskCredentials(value);
    return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
  }
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return isObject(value) ? "an object" : String(value);
}
