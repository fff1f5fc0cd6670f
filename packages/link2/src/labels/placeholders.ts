import { textOf } from "../html/text.ts";
import { sprintf } from "./sprintf.ts";

/**
 * `{{name}}`, `%{name}`, `%<name>.2f`, or `%%` for a percent sign. i18next's `{{- name}}` means the same as `{{name}}`
 * here, since labels are escaped later.
 */
const PLACEHOLDER = /%%|\{\{-?\s*([^\s{}]+)\s*\}\}|%\{([^\s{}]+)\}|%<(\w+)>([-+ ]*\d*(?:\.\d{1,2})?[bdeEfiosuxX])/g;

export function placeholdersOf(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(([, curly, percent, angled]) => curly ?? percent ?? angled ?? []);
}

/** Fills a text in one pass, so that a value such as "{{name}}" stays as it is. A placeholder with no value stays. */
export function fill(text: string, values: Readonly<Record<string, unknown>>): string {
  return text.replace(PLACEHOLDER, (placeholder, curly, percent, angled, format) => {
    if (placeholder === "%%") return "%";
    const value = valueText(values, curly ?? percent ?? angled);
    if (value === undefined) return placeholder;
    return format ? sprintf(format, value) : value;
  });
}

/** The text of one value: none if it is missing, and an empty one for `null`. */
export function valueText(values: Readonly<Record<string, unknown>>, name: string): string | undefined {
  if (!Object.hasOwn(values, name)) return undefined;
  return values[name] === null ? "" : textOf(values[name]);
}
