import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isObject, isUnnamed } from "@switchyard/router/internal";
import { toContent } from "../markup.ts";
import type { Page } from "../page.ts";
import type { Options } from "./intent.ts";
import { refuseRowAsAttributes } from "./rows.ts";

const NO_OPTIONS: Options = {};

/** Reads the last object of a call: HTML attributes, and our own options among them. */
export function readHtmlOptions(page: Page, given: unknown): Options {
  if (given === undefined) return NO_OPTIONS;
  const object = readObject(page, given, "attributes");
  refuseRowAsAttributes(page, object);
  const { label, method, confirm, values, ...attributes } = object;
  return { ...readOwnOptions({ label, method, confirm, values }), attributes };
}

/** Reads the options that are no attributes. */
export function readOwnOptions({ label, method, confirm, values }: Fields): Options {
  if (method != null && !(typeof method === "string" && /^[a-z-]+$/i.test(method))) {
    refuse("method", 'a verb such as "delete"', method);
  }
  if (confirm && typeof confirm !== "string") refuse("confirm", "the question to ask", confirm);
  if (values != null && !isObject(values)) refuse("values", "an object", values);
  return {
    label: label == null ? undefined : toContent(label),
    method: typeof method === "string" ? method.toLowerCase() : undefined,
    confirm: confirm ? `${confirm}` : undefined,
    values: isObject(values) ? values : undefined,
  };
}

/** Refuses a record where a plain object belongs, since each of its columns would be printed. */
export function readObject({ locator }: Page, given: unknown, place: string): Fields {
  if (isUnnamed(locator.site, given)) return given;
  const shown = isObject(given) ? "a record or an instance of a class" : describe(given);
  const fix = "A record goes before the options, and with its parents in an array.";
  throw new RoutingError("invalid_argument", `Expected a plain object of ${place}, not ${shown}. ${fix}`, { place });
}

function refuse(option: string, expected: string, given: unknown): never {
  throw new RoutingError("invalid_option", `"${option}" must be ${expected}, not ${describe(given)}.`, { option });
}
