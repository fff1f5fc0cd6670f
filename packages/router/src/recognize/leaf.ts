import type { Params, Route } from "../routes/route.ts";
import { characterTable } from "../url/character-table.ts";
import { unescapeText } from "../url/unescape.ts";
import type { Candidate } from "./candidate.ts";
import type { Shape } from "./shapes.ts";

const SLASH = 47;
const DOT = 46;

/** The characters that need neither normalizing nor decoding. */
const ORDINARY = /* @__PURE__ */ characterTable(/[\w!$&-\-:;=@[\]~]/);

/** A plain param, linked to the next so that reading them needs no array. */
interface Slot {
  /** The length of the text before it. */
  readonly gap: number;
  readonly name: string;
  readonly constraint: RegExp | undefined;
  readonly next: Slot | undefined;
}

/** One shape of one route, as the tree holds it. What a hit reads is copied here, to be a single load away. */
export interface Leaf {
  readonly rank: number;
  readonly candidate: Candidate;
  readonly route: Route;
  /** Whether reading its params is all that is left to do. */
  readonly decisive: boolean;
  readonly slots: Slot | undefined;
  readonly controller: Params[string];
  readonly action: Params[string];
  /** The route's defaults, unless they are just those two. */
  readonly defaults: Readonly<Params> | undefined;
}

export function createLeaf(candidate: Candidate, { texts, params }: Shape, rank: number): Leaf {
  const { route, defaults, plain, requestTests } = candidate;
  const { controller, action } = defaults;
  const usual = controller !== undefined && action !== undefined && Object.keys(defaults).length === 2;
  return {
    rank,
    candidate,
    route,
    decisive: plain && requestTests.length === 0,
    slots: params.reduceRight<Slot | undefined>(
      (next, { name, constraint }, index) => ({ gap: texts[index]?.length ?? 0, name, constraint, next }),
      undefined,
    ),
    controller,
    action,
    defaults: usual ? undefined : defaults,
  };
}

/**
 * The params of a path that the tree found to fit the leaf. It gives `undefined` if one breaks its constraint, or if
 * one needs decoding and the path is not known to be normal.
 *
 * This runs on every hit. A literal is several times faster than a copy, and a named store than a computed one, so
 * the commonest keys are spelled out.
 */
export function readParams(leaf: Leaf, path: string, normal: boolean): Params | undefined {
  const params: Params =
    leaf.defaults === undefined ? { controller: leaf.controller, action: leaf.action } : { ...leaf.defaults };
  let at = 0;
  for (let slot = leaf.slots; slot !== undefined; slot = slot.next) {
    const start = at + slot.gap;
    let ordinary = true;
    for (at = start; at < path.length; at++) {
      const code = path.charCodeAt(at);
      if (code === SLASH || code === DOT) break;
      if (code > 127 || ORDINARY[code] === 0) ordinary = false;
    }
    if (!ordinary && !normal) return undefined;
    const text = path.slice(start, at);
    if (slot.constraint !== undefined && !slot.constraint.test(text)) return undefined;

    const value = ordinary ? text : unescapeText(text);
    if (slot.name === "id") params.id = value;
    else if (slot.name === "format") params.format = value;
    else params[slot.name] = value;
  }
  return params;
}
