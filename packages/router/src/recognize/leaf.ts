import type { Params, Route } from "../routes/route.ts";
import { unescapeText } from "../url/unescape.ts";
import { Candidate } from "./candidate.ts";
import { DOT, SLASH } from "./places.ts";
import { type Shape, shapesOf } from "./shapes.ts";
import { createSlotMaker, type Slot } from "./slots.ts";

/** One shape of one route. */
export interface Leaf {
  readonly candidate: Candidate;
  readonly shape: Shape;
  /** Whether its slots give all its params. */
  readonly closed: boolean;
  /** Its route's place among those of the verb. */
  readonly order: number;
  /** Where its row starts. It rises along a route's shapes. */
  readonly id: number;
}

/** The route, if reading its params is all that is left to do. */
const DECIDED_ROUTE = 0;
const SLOTS = 1;
const CONTROLLER = 2;
/** The action, or all the route's defaults where they are not just a controller and an action. */
const ACTION_OR_DEFAULTS = 3;

/**
 * Makes leaves, and reads the params of a path that fits one.
 *
 * What a hit reads stands side by side in one array, a row a leaf. As objects the leaves would lie all over the heap,
 * and fetching one would take a tenth of a hit's time, and a third in a large table.
 */
export class Leaves {
  readonly #rows: unknown[] = [];
  readonly #slotsOf = createSlotMaker();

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
        closed ? this.#slotsOf(shape) : undefined,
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
   * The params of a path that fits a closed leaf. It gives `undefined` if one breaks its constraint, or if one is out
   * of the ordinary and the path is not known to be normal.
   *
   * This runs on every hit. V8 gives `{}` room for four properties, where a literal or a copy would have to grow. A store
   * that always meets the same shape of object is several times faster than any other, so the commonest has its own line.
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
      const { name, expected, constraint } = slot;
      const start = at + slot.gap;
      let ordinary = true;
      for (at = start; at < path.length; at++) {
        const code = path.charCodeAt(at);
        if (code < 128 && expected[code] === 1) continue;
        if (code === SLASH || code === DOT) break;
        if (!normal) return undefined;
        ordinary = false;
      }
      const text = path.slice(start, at);
      if ((slot.alwaysTest || !ordinary) && constraint?.test(text) === false) return undefined;

      const value = ordinary ? text : unescapeText(text);
      if (name === "id" && slot === first && controller !== undefined) params.id = value;
      else params[name] = value;
    }
    return params;
  }
}
