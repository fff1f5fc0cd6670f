import { own } from "../support/objects.ts";
import type { CompiledRoute, Slot } from "./compile-route.ts";
import { mayBeDots, refuseValue, segmentText } from "./segment-text.ts";
import type { BoundRoute, RequestContext } from "./writer.ts";

/** Whether the call, the defaults or the request may give an optional segment, a locale or a tenant. */
export function hasOptionalValues({ writer, values }: BoundRoute, request: RequestContext | undefined): boolean {
  const { route, defaults } = writer;
  for (let index = route.firstNamed; index < values.length; index++) {
    if (values[index] !== undefined || defaults[index] !== undefined) return true;
  }
  return request !== undefined && route.recallsByName;
}

/**
 * Replaces the value of each optional segment, locale and tenant by its text, which is empty for one that is left out.
 * It tells whether one of them might be `.` or `..`.
 *
 * It goes from the right, since an optional segment depends on what follows it. It is taken from the request only if a
 * later segment was given, and left out if it and all later ones only repeat their defaults.
 */
export function settleOptionalValues({ writer, values }: BoundRoute, request: RequestContext | undefined): boolean {
  const { route, defaults } = writer;
  let mayHaveDotSegment = false;
  let laterIsGiven = false;
  let laterAreDefaults = true;
  for (let position = route.slots.length - 1; position >= 0; position--) {
    const slot = route.slots[position] as Slot;
    let value = values[slot.index];
    if (value === undefined) value = defaults[slot.index];
    if (request && (value !== undefined || slot.sticky || (laterIsGiven && slot.optional))) {
      if (value === undefined) value = recall(route, slot, request);
      if (!slot.outer) laterIsGiven ||= (value ?? own(request.params(), slot.name) ?? "") !== "";
    }
    if (!slot.optional) {
      if (!slot.outer && slot.defaultText === undefined) laterAreDefaults = false;
      continue;
    }
    let text = value == null ? "" : segmentText(route, slot, value);
    if (text.length > 0) {
      if (slot.outer) {
        if (route.hostLabels?.includes(slot)) checkHostLabel(route, slot, text);
      } else if (slot.defaultText === undefined) {
        laterAreDefaults = false;
      } else if (laterAreDefaults && decodeURIComponent(text) === slot.defaultText) {
        text = "";
      }
      mayHaveDotSegment ||= mayBeDots(slot, text);
    }
    values[slot.index] = text;
  }
  return mayHaveDotSegment;
}

/** The request may be in a locale that this route lacks. */
function recall({ locale, stepsByLocale }: CompiledRoute, slot: Slot, request: RequestContext): unknown {
  const value = own(request.params(), slot.name);
  return slot === locale && !stepsByLocale?.has(value as string) ? undefined : value;
}

function checkHostLabel(route: CompiledRoute, slot: Slot, text: string): void {
  if (/^[\w-]{1,63}$/.test(text)) return;
  refuseValue(route, slot, decodeURIComponent(text), "Give one label of a host name, such as acme");
}
