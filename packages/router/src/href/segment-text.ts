import { valueForOtherModel } from "../records/record-values.ts";
import { printValue, recordValue } from "../records/to-param.ts";
import { describe } from "../support/describe.ts";
import { isObject } from "../support/objects.ts";
import type { CompiledRoute, Slot } from "./compile-route.ts";
import { escapeFormatDot, escapeGlob, escapeSegment } from "./escape.ts";
import { refuseRoute } from "./template.ts";
import { NEEDS_TEXT } from "./write-query.ts";

/** A value as the escaped text of a segment, which is empty if there is no value. A glob takes an array too. */
export function segmentText(route: CompiledRoute, slot: Slot, given: unknown): string {
  const value = heldValue(route, slot, given);
  if (Number.isSafeInteger(value)) return `${value}`;
  if (value == null) return "";
  const text = typeof value === "string" ? value : printGiven(route, slot, value, given);
  const escaped = slot.glob ? escapeGlob(text) : escapeSegment(text);
  return route.formats ? escapeFormatDot(escaped, route.formats) : escaped;
}

/** What a record holds for a slot, and any other value itself. */
function heldValue(route: CompiledRoute, slot: Slot, given: unknown): unknown {
  if (!isObject(given)) return given;
  const held = valueForOtherModel(route, slot, given) ?? recordValue(given, slot.fields);
  return held === undefined ? given : held;
}

function printGiven(route: CompiledRoute, slot: Slot, value: unknown, given: unknown): string {
  const isList = slot.glob && Array.isArray(given);
  if (!isList) return printValue(value) ?? refuseValue(route, slot, given);
  const texts = given.map((item) => {
    const held = heldValue(route, slot, item);
    return held == null ? "" : (printValue(held) ?? refuseValue(route, slot, item));
  });
  return texts.includes("") ? "" : texts.join("/");
}

export function refuseValue(
  { template }: CompiledRoute,
  { name }: Slot,
  value: unknown,
  fix: string = NEEDS_TEXT,
): never {
  return refuseRoute(template, "invalid_value", `cannot take ${describe(value)} for "${name}". ${fix}`, { key: name });
}

/** Whether a required segment may have this text. As in recognition, a RegExp may match it escaped or decoded. */
export function accepts({ constraint }: Slot, escaped: string): boolean {
  if (escaped.length === 0) return false;
  if (constraint === undefined) return true;
  if (!escaped.includes("%")) return constraint.test(escaped);
  return constraint.test(decodeURIComponent(escaped)) || (constraint instanceof RegExp && constraint.test(escaped));
}

/** Whether a text may put `.` or `..` between two slashes. Searching the whole path is slow, so it waits for this. */
export const mayBeDots = ({ glob }: Slot, text: string): boolean => glob || (text.length < 3 && text[0] === ".");
