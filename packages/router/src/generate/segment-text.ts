import { describe } from "../errors/describe.ts";
import { isObject } from "../objects.ts";
import { escapeFormatDot, escapeGlob, escapeSegment } from "../url/escape.ts";
import { printValue, recordValue } from "../url/to-param.ts";
import { NEEDS_TEXT } from "../url/write-query.ts";
import type { CompiledRoute, Slot } from "./compile-route.ts";
import { valueForOtherModel } from "./record-values.ts";
import { refuseRoute } from "./template.ts";

/** What a value comes to in a slot: text that is yet to be escaped, or an integer, which needs no escaping. */
export type Param = string | number;

/** A value's param, or an empty string if it has none. A glob takes an array too. */
export function paramOf(route: CompiledRoute, slot: Slot, given: unknown): Param {
  let value = given;
  if (isObject(given)) {
    const held = valueForOtherModel(route, slot, given) ?? recordValue(given, slot.fields);
    if (held !== undefined) value = held;
  }
  if (typeof value === "string" || Number.isSafeInteger(value)) return value as Param;
  return value == null ? "" : unusualParam(route, slot, value, given);
}

function unusualParam(route: CompiledRoute, slot: Slot, value: unknown, given: unknown): string {
  if (slot.glob && Array.isArray(given)) {
    const params = given.map((item) =>
      Array.isArray(item) ? refuseValue(route, slot, item) : paramOf(route, slot, item),
    );
    return params.includes("") ? "" : params.join("/");
  }
  return printValue(value) ?? refuseValue(route, slot, given);
}

export function refuseValue(
  { template }: CompiledRoute,
  { name }: Slot,
  value: unknown,
  fix: string = NEEDS_TEXT,
): never {
  return refuseRoute(template, "invalid_value", `cannot take ${describe(value)} for "${name}". ${fix}`, { key: name });
}

export function escapeParam({ template: { formats } }: CompiledRoute, slot: Slot, param: Param): string {
  if (typeof param === "number") return `${param}`;
  const escaped = slot.glob ? escapeGlob(param) : escapeSegment(param);
  return formats ? escapeFormatDot(escaped, formats) : escaped;
}

/** As in recognition, a RegExp may match a value as it is or as it is escaped. */
export function accepts({ constraint }: Slot, param: Param, escaped: string): boolean {
  if (param === "" || constraint === undefined) return param !== "";
  return constraint.test(`${param}`) || (constraint instanceof RegExp && constraint.test(escaped));
}
