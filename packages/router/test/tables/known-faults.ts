// The combinations for which a law does not hold yet. The laws leave them out, and each fix deletes its entry.
import type { Level } from "./database.ts";
import type { Slot, Visit } from "./visit.ts";

/** What a law is about to do with a visit. */
export interface Case extends Visit {
  readonly step:
    | "write"
    | "write from all its segments"
    | "write from loaded records"
    | "write under another parent"
    | "request"
    | "request with a changed segment"
    | "request with an old slug";
  /** The level whose segment is another row's, or an old slug. */
  readonly changed?: Level;
}

const isRequest = ({ step }: Case): boolean => !step.startsWith("write");

const hasPairWithId = ({ slots }: Case): boolean => slots.some(({ level }) => level.resource?.key === "pair with id");

const KNOWN_FAULTS: Readonly<Record<string, (given: Case) => boolean | undefined>> = {
  /** A record is served under any tenant and any value of a scope's segment, since no loader runs for those. */
  unscopedTenantOrScope: ({ step, changed, slots }) => {
    const others = slots.filter(({ level }) => level !== changed);
    // No other row's segment gives the change away: a number is the same in both families.
    const isUnchecked = ({ level }: Slot): boolean => !level.resource || level.resource.key === "number";
    const hasOwner = slots.some(({ level }) => !level.resource);
    return step === "request with a changed segment" && hasOwner && (!changed?.resource || others.every(isUnchecked));
  },

  /** A child is tested only against the `id` in its parent's composite key. */
  compositeKeyComparedInPart: (given) => given.step === "request with a changed segment" && hasPairWithId(given),

  /** A composite key that includes `id` is written as that `id` alone, by `canonical` too. */
  compositeKeyWrittenAsId: (given) =>
    isRequest(given)
      ? given.spec.settings.loaders &&
        given.slots.some(({ level }) => level.resource?.key === "pair with id" && level.resource.canonical)
      : hasPairWithId(given),

  /** A child that points to its parent by a number is not tested against the grandparent that the number is of. */
  onlyNearestParentTested: ({ step, spec, slots }) =>
    step === "request with a changed segment" &&
    spec.settings.parentBy === "param" &&
    slots.slice(0, -1).some(({ level }) => level.resource?.key === "number"),
};

export function isKnownFault(visit: Visit, step: Case["step"], more?: Pick<Case, "changed">): boolean {
  return Object.values(KNOWN_FAULTS).some((applies) => applies({ ...visit, step, ...more }));
}
