// Finds the blank fields of a form that a schema has refused, from the paths of its issues.
import { cached } from "../support/objects.ts";
import type { Issue } from "../table/run-schema.ts";
import type { Refused } from "./convert-query.ts";

/** A key on the path of some issue. The items of a list share the list's. */
interface Step {
  /** Whether an issue's path ends here. One of a union or of a check of a whole object may be about any key under it. */
  isEnd: boolean;
  readonly next: Map<string, Step>;
}

const createStep = (): Step => ({ isEnd: false, next: new Map() });

/** The places that a schema has refused in one query, on this run and those before it. */
export class Refusals implements Refused {
  /** How many blank values have been left out. */
  dropped = 0;
  readonly #root: Step;

  constructor(issues: readonly Issue[], before: Refusals | undefined) {
    this.#root = before ? before.#root : createStep();
    for (const { path = [] } of issues) {
      const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      const names = keys.filter((key) => typeof key === "string");
      names.reduce((step, name) => cached(step.next, name, createStep), this.#root).isEnd = true;
    }
  }

  under(key: string, from: Step = this.#root): Refused | undefined {
    const step = from.isEnd ? from : from.next.get(key);
    return step && { under: (inner) => this.under(inner, step), drops: (value) => this.drops(value) };
  }

  drops(value: unknown): boolean {
    if (!isAllBlank(value)) return false;
    this.dropped++;
    return true;
  }
}

/** `r[from]=&r[to]=` is a blank object. */
export const isAllBlank = (value: unknown): boolean =>
  typeof value === "object" && value !== null ? Object.values(value).every(isAllBlank) : !value;
