import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isObject } from "@switchyard/router/internal";
import { toContent } from "../html/markup.ts";
import type { Page } from "../page/page.ts";
import type { Block, Options } from "./intent.ts";

export const NO_OPTIONS: Options = /* @__PURE__ */ readOwnOptions({});

/** Reads the last object of a call: HTML attributes, and our own options among them. */
export function readHtmlOptions(page: Page, given: unknown): Options {
  if (given === undefined) return NO_OPTIONS;
  const object = readObject(page, given, "attributes");
  return readOwnOptions(object, object);
}

/** Reads the options that are no attributes. */
export function readOwnOptions({ label, method, confirm, values }: Fields, attributes?: Fields): Options {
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
    attributes,
  };
}

/** Refuses a record where a plain object belongs, since each of its columns would be printed. */
export function readObject({ locator }: Page, given: unknown, place: string): Fields {
  if (locator.reader.isOptions(given)) return given;
  const shown = isObject(given) ? "a record or an instance of a class" : describe(given);
  const fix = "A record goes before the options, and with its parents in an array.";
  throw new RoutingError("invalid_argument", `Expected a plain object of ${place}, not ${shown}. ${fix}`, { place });
}

function refuse(option: string, expected: string, given: unknown): never {
  throw new RoutingError("invalid_option", `"${option}" must be ${expected}, not ${describe(given)}.`, { option });
}

/** Removes the function in a call's last place, and returns it. A model's class is a function too, and stays. */
export function takeBlock(args: unknown[]): Block | undefined {
  const last = args[args.length - 1];
  return typeof last === "function" && !isModelClass(last) ? (args.pop() as Block) : undefined;
}

function isModelClass(maker: { readonly name: string; readonly modelName?: unknown }): boolean {
  if (typeof maker.modelName === "string") return true;
  const prototype = Object.getOwnPropertyDescriptor(maker, "prototype");
  // `class` makes the prototype read-only. A constructor written as a function shows only by its capital.
  return prototype !== undefined && (!prototype.writable || /^\p{Lu}/u.test(maker.name));
}
