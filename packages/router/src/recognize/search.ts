import { MAX_MATCH_WORK } from "../support/limits.ts";
import { cached } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";
import { unescapeText } from "../support/unescape.ts";

/**
 * One search for a path's route, across verbs and mounted sets. It keeps answers that other routes will ask for again,
 * and stops the search when it has done too much work.
 *
 * All work that grows with the path is counted, in units of about what it takes to try one position in it. Work that
 * depends only on the table is not, so that a large table leaves a URL as much room as a small one.
 */
export class Search {
  #work = 0;
  #answersByPath: Map<string, Map<unknown, unknown>> | undefined;

  /** The units of work done so far. */
  get work(): number {
    return this.#work;
  }

  spend(units: number): void {
    this.#work += units;
    if (this.#work <= MAX_MATCH_WORK) return;
    const message = "The path can be read in too many ways to find its route. Send a shorter one.";
    throw new RoutingError("path_too_long", message, { limit: MAX_MATCH_WORK });
  }

  /** Counts a pass over some characters in a tight loop, or in the engine's own code. */
  scan(length: number): void {
    this.spend(length >> 2);
  }

  decode(text: string): string {
    if (!text.includes("%")) return text;
    this.spend(40 + 5 * text.length);
    return unescapeText(text);
  }

  /** Caches a result for one path, under a key such as the steps of a pattern. */
  remember<Answer>(path: string, key: unknown, compute: () => Answer): Answer {
    this.#answersByPath ??= new Map();
    const answers = cached(this.#answersByPath, path, () => new Map());
    return cached(answers, key, compute) as Answer;
  }
}
