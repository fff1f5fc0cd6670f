import { unescapeText } from "../support/unescape.ts";
import type { Params, Route } from "../table/route.ts";
import { Candidate } from "./candidate.ts";
import { SLASH } from "./normalize-path.ts";
import { type Shape, shapesOf } from "./shapes.ts";
import { type Slot, SlotMaker } from "./slots.ts";

/** One shape of one route. */
export interface Leaf {
  readonly candidate: Candidate;
  readonly shape: Shape;
  /** Whether its slots read all its params. If not, the general matcher does. */
  readonly closed: boolean;
  /** Its route's index among the routes of the verb. */
  readonly order: number;
  /** The offset of its row in `Leaves`. A route's later shapes have higher ids. */
  readonly id: number;
}

// The columns of a leaf's row.
/** The route, if reading its params is all that is left to do. */
const DECIDED_ROUTE = 0;
const SLOTS = 1;
const CONTROLLER = 2;
/** The action, or all the route's defaults where they are not just a controller and an action. */
const ACTION_OR_DEFAULTS = 3;

/**
 * Makes leaves, and reads the params of a path that fits one.
 *
 * All that a match needs is kept in one flat array, with a row for each leaf. Separate objects would be scattered over
 * the heap, and the cache miss for one would take a tenth of a match's time, or a third in a large table.
 */
export class Leaves {
  readonly #rows: unknown[] = [];
  readonly #slotMaker = new SlotMaker();

  add(route: Route, order: number): Leaf[] {
    const candidate = new Candidate(route);
    const { defaults, requestTests } = candidate;
    const { controller, action } = defaults;
    const usual = controller !== undefined && action !== undefined && Object.keys(defaults).length === 2;
    return shapesOf(route).map((shape) => {
      const id = this.#rows.length;
      const closed = !shape.open && !Object.hasOwn(defaults, "__proto__");
      this.#rows.push(
        closed && requestTests.length === 0 ? route : undefined,
        closed ? this.#slotMaker.slotsOf(shape) : undefined,
        usual ? controller : undefined,
        usual ? action : defaults,
      );
      return { candidate, shape, closed, order, id };
    });
  }

  /** A leaf's route, if it asks nothing of a request but what `readParams` checks. */
  decidedRoute(id: number): Route | undefined {
    return this.#rows[id + DECIDED_ROUTE] as Route | undefined;
  }

  /**
   * The params of a path that fits a closed leaf. It gives `undefined` if one breaks its constraint, or if one has an
   * unusual character and the path has not been normalized yet.
   *
   * This runs on every hit. V8 gives `{}` room for four properties, where a literal or a copy would have to grow. An
   * assignment to a fixed name is several times faster than one to a computed name, so the commonest, `id`, has its own.
   */
  readParams(id: number, path: string, normal: boolean): Params | undefined {
    const rows = this.#rows;
    const first = rows[id + SLOTS] as Slot | undefined;
    const controller = rows[id + CONTROLLER] as Params[string];
    const params: Params = {};
    if (controller === undefined) {
      Object.assign(params, rows[id + ACTION_OR_DEFAULTS]);
    } else {
      params.controller = controller;
      params.action = rows[id + ACTION_OR_DEFAULTS] as Params[string];
    }

    let at = 0;
    for (let slot = first; slot !== undefined; slot = slot.next) {
      const { name, expected } = slot;
      const start = at + slot.gap;
      const limit = slot.endsAtFormat ? path.lastIndexOf(".") : path.length;
      let ordinary = true;
      for (at = start; at < limit; at++) {
        const code = path.charCodeAt(at);
        if (code < 128 && expected[code] === 1) continue;
        if (code === SLASH || code === slot.stop) break;
        if (!normal) return undefined;
        ordinary = false;
      }
      const text = path.slice(start, at);
      const value = ordinary ? text : unescapeText(text);
      if ((slot.alwaysTest || !ordinary) && !meetsConstraint(slot, text, value)) return undefined;

      if (name === "id" && slot === first && controller !== undefined) params.id = value;
      else params[name] = value;
    }
    return params;
  }
}

function meetsConstraint({ constraint, matchesDecoded }: Slot, escaped: string, decoded: string): boolean {
  return !constraint || constraint.test(escaped) || (matchesDecoded && decoded !== escaped && constraint.test(decoded));
}
