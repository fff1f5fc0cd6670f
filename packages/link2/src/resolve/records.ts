import { RoutingError } from "@switchyard/router";
import { CLASS_TAG, type ModelPart, readTarget } from "@switchyard/router/internal";
import type { Page } from "../page.ts";

/** The last record or class of a target. */
export function subjectOf({ locator }: Page, target: unknown): ModelPart | undefined {
  if (endsInNothing(target)) throw missingLastItem(target);
  return readTarget(locator.site, target).findLast((part) => part.model !== undefined);
}

/** What stands for a record's model as a whole. Only a real class can tell its superclasses. */
export function classOf({ record, model: { lineage } }: ModelPart): object {
  return { [CLASS_TAG]: record && lineage.length > 1 ? record.constructor : lineage[0].name };
}

export const isNoRoute = (error: unknown): boolean =>
  error instanceof RoutingError && (error.code === "no_route" || error.code === "unknown_action");

/** The answer for the first candidate that has a route. If none has, the last one's error stands. */
export function firstFound<Candidate, Found>(
  candidates: readonly Candidate[],
  find: (candidate: Candidate) => Found,
): Found {
  for (const candidate of candidates.slice(0, -1)) {
    try {
      return find(candidate);
    } catch (error) {
      if (!isNoRoute(error)) throw error;
    }
  }
  return find(candidates.at(-1) as Candidate);
}

export const endsInNothing = (target: unknown): target is unknown[] =>
  Array.isArray(target) && target.length > 0 && target.at(-1) == null;

/** If the item were dropped, as other nulls are, a link to delete a missing comment would delete its post. */
export function missingLastItem(target: readonly unknown[]): RoutingError {
  const message = `The last item of the link's target is ${target.at(-1)}. Check that the record was found.`;
  return new RoutingError("invalid_target", message);
}
