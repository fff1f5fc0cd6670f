// The combinations for which a law does not hold yet. The laws leave them out, and each fix deletes its entry.
import type { Level } from "./database.ts";
import type { Visit } from "./visit.ts";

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

const KNOWN_FAULTS: Readonly<Record<string, (given: Case) => boolean | undefined>> = {};

export function isKnownFault(visit: Visit, step: Case["step"], more?: Pick<Case, "changed">): boolean {
  return Object.values(KNOWN_FAULTS).some((applies) => applies({ ...visit, step, ...more }));
}
