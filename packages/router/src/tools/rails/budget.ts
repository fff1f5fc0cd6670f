import { MAX_DEPTH } from "../../support/limits.ts";
import { RoutingError } from "../../support/routing-error.ts";
import type { Excerpt } from "./parse.ts";

/** The most routes in an imported file. */
export const MAX_IMPORTED_ROUTES = 20_000;

/** The most expressions and list items to work through, which stops a loop that draws nothing. */
const MAX_STEPS = 500_000;

/** Counts the work that a file asks for, and refuses the file as soon as it is too much. */
export class Budget {
  #routes = 0;
  #steps = 0;
  #depth = 0;

  spendRoutes(count: number, source: Excerpt): void {
    this.#routes += count;
    if (this.#routes > MAX_IMPORTED_ROUTES) refuseSize(source);
  }

  spendSteps(count: number, source: () => Excerpt): void {
    this.#steps += count;
    if (this.#steps > MAX_STEPS) refuseSize(source());
  }

  /** Does some work one block deeper. */
  nest<T>(source: () => Excerpt, work: () => T): T {
    if (this.#depth >= MAX_DEPTH) {
      refuse("too_deep", source(), `Blocks nest over ${MAX_DEPTH} deep. Does a method or a concern call itself?`);
    }
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}

export function refuseSize(source: Excerpt): never {
  const problem = `This would draw over ${MAX_IMPORTED_ROUTES} routes, or take over ${MAX_STEPS} steps to work out.`;
  return refuse("import_too_large", source, `${problem} Replace a long loop with one route that has a :param.`);
}

function refuse(code: "too_deep" | "import_too_large", { file, line }: Excerpt, message: string): never {
  throw new RoutingError(code, `${file}:${line}: ${message}`, { source: { file, line } });
}
