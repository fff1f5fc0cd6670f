import type { Params, Route } from "../routes/route.ts";
import { unescapeText } from "../url/unescape.ts";
import { Candidate } from "./candidate.ts";
import { DOT, SLASH } from "./places.ts";
import { type Shape, shapesOf } from "./shapes.ts";
import { createSlotMaker, type Slot } from "./slots.ts";

/** One shape of one route. What a hit reads is copied here, to be a single load away. */
export interface Leaf {
  readonly route: Route;
  /** Whether reading its params is all that is left to do. */
  readonly decisive: boolean;
  readonly slots: Slot | undefined;
  readonly controller: Params[string];
  readonly action: Params[string];
  /** The route's defaults, unless they are just those two. */
  readonly defaults: Readonly<Params> | undefined;
  /** Whether its slots give all its params. */
  readonly closed: boolean;
  readonly candidate: Candidate;
  readonly shape: Shape;
  /** Its route's place among those of the verb. */
  readonly order: number;
  /** Its index among the leaves made so far, which rises along a route's shapes. */
  readonly id: number;
}

/** Makes routes' leaves, and adds each to `all`. */
export function createLeafMaker(all: Leaf[]): (route: Route, order: number) => Leaf[] {
  const slotsOf = createSlotMaker();
  return (route, order) => {
    const candidate = new Candidate(route);
    const { defaults, requestTests } = candidate;
    const { controller, action } = defaults;
    const usual = controller !== undefined && action !== undefined && Object.keys(defaults).length === 2;
    const first = all.length;
    for (const shape of shapesOf(route)) {
      const closed = !shape.open && !Object.hasOwn(defaults, "__proto__");
      all.push({
        route,
        decisive: closed && requestTests.length === 0,
        slots: closed ? slotsOf(shape) : undefined,
        controller,
        action,
        defaults: usual ? undefined : defaults,
        closed,
        candidate,
        shape,
        order,
        id: all.length,
      });
    }
    return all.slice(first);
  };
}

/**
 * The params of a path that fits a closed leaf. It gives `undefined` if one breaks its constraint, or if one is out
 * of the ordinary and the path is not known to be normal.
 *
 * This runs on every hit. V8 gives `{}` room for four properties, where a literal or a copy would have to grow. A store
 * that always meets the same shape of object is several times faster than any other, so the commonest has its own line.
 */
export function readParams(leaf: Leaf, path: string, normal: boolean): Params | undefined {
  const params: Params = {};
  if (leaf.defaults === undefined) {
    params.controller = leaf.controller;
    params.action = leaf.action;
  } else {
    Object.assign(params, leaf.defaults);
  }

  let at = 0;
  for (let slot = leaf.slots; slot !== undefined; slot = slot.next) {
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
    if (name === "id" && slot === leaf.slots && leaf.defaults === undefined) params.id = value;
    else params[name] = value;
  }
  return params;
}
