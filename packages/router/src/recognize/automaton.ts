import type { Route } from "../table/route.ts";
import { advance, arrive, expectedCodes, keyOf, leavesAt, OTHER, type TreeCursor } from "./cursors.ts";
import type { Leaf, Leaves } from "./leaf.ts";
import { buildRadix, type Node } from "./radix.ts";

// The transition table is one array in which the states' rows overlap ("row displacement"). A state is the offset of its
// row, and the cell at `state + code` holds `next << 7 | code`. A cell that holds another code belongs to another row;
// the state's transition for `OTHER` then applies, if it has one.
const CODE_BITS = 7;
const CODE_MASK = 127;
/**
 * The code of the cell that holds a state's first leaf, as `~id` in place of a next state. It is a control character,
 * which no normal path has.
 */
const FIRST_LEAF = 1;
/** The state of a path that nothing fits. It is what a free cell holds. */
const DEAD = 0;
/** The next state of a transition that no path has taken yet. */
const UNEXPLORED = 1;
const START = 2;

/** Ordinary tables have about ten states a route. At this many, all states are dropped, which bounds memory. */
const MAX_STATES_PER_ROUTE = 100;

/**
 * Finds which shapes of some routes fit a path, in one pass that never goes back.
 *
 * A state is the set of cursors in the shapes' radix tree that the path so far may have reached. States are made when a
 * path first needs them, so drawing pays for none, and their number depends on the table and not on the requests.
 */
export class Automaton {
  readonly #root: Node;
  readonly #maxStates: number;
  readonly #stateByKey = new Map<string, number>();
  readonly #states = new Map<number, { readonly cursors: readonly TreeCursor[]; readonly leaves: readonly Leaf[] }>();
  #cells = new Int32Array(1024);
  #nextFree = START;

  constructor(routes: readonly Route[], leaves: Leaves) {
    this.#root = buildRadix(routes, leaves);
    this.#maxStates = 1000 + MAX_STATES_PER_ROUTE * routes.length;
    this.#stateFor(arrive(this.#root, 0));
  }

  /**
   * The state that a path leads to.
   *
   * This is the hottest loop of recognition: one load a character, from an array small enough to stay in the cache.
   * Walking the tree itself takes twice as long, because the processor cannot foresee where each label ends.
   */
  walk(path: string): number {
    const cells = this.#cells;
    let state = START;
    for (let at = 0; at < path.length; at++) {
      const code = path.charCodeAt(at);
      let cell = cells[(state + (code & CODE_MASK)) | 0] as number;
      if ((cell & CODE_MASK) !== code) {
        cell = cells[state] as number;
        if ((cell & CODE_MASK) !== OTHER) return DEAD;
      }
      state = cell >> CODE_BITS;
      if (state < START) return state === UNEXPLORED ? this.#explore(path) : DEAD;
    }
    return state;
  }

  /** The id of a state's first leaf, or -1 if it has none. */
  firstLeaf(state: number): number {
    const cell = this.#cells[state + FIRST_LEAF] as number;
    return (cell & CODE_MASK) === FIRST_LEAF ? ~(cell >> CODE_BITS) : -1;
  }

  /** The leaves that fit in a state, in the order that they are tried. */
  leaves(state: number): readonly Leaf[] {
    return this.#states.get(state)?.leaves ?? [];
  }

  /** Makes the states that a path needs on the way to its own. */
  #explore(path: string): number {
    if (this.#states.size > this.#maxStates) this.#forget();
    let state = START;
    for (let at = 0; at < path.length; at++) {
      const given = path.charCodeAt(at);
      const code = this.#next(state, given) === undefined ? OTHER : given;
      if (this.#next(state, code) === UNEXPLORED) {
        const next = this.#stateFor(advance(this.#states.get(state)?.cursors ?? [], code));
        this.#cells[state + code] = (next << CODE_BITS) | code;
      }
      state = this.#next(state, code) ?? DEAD;
      if (state < START) return DEAD;
    }
    return state;
  }

  /** What a state's own cell for a code holds, if it has one. */
  #next(state: number, code: number): number | undefined {
    const cell = this.#cell(state + code);
    return (cell & CODE_MASK) === code ? cell >> CODE_BITS : undefined;
  }

  #stateFor(cursors: readonly TreeCursor[]): number {
    const key = keyOf(cursors);
    const known = this.#stateByKey.get(key);
    if (known !== undefined) return known;

    // Most states lie inside a word and need one cell. The denser the array, the more of it stays in the cache.
    const leaves = leavesAt(cursors);
    const codes = [...expectedCodes(cursors), ...(leaves.length > 0 ? [FIRST_LEAF] : [])];
    let state = this.#nextFree;
    while (codes.some((code) => this.#cell(state + code) !== 0)) state++;
    this.#nextFree = state + 1;
    if (state + CODE_MASK >= this.#cells.length) {
      const grown = new Int32Array(2 * (state + CODE_MASK));
      grown.set(this.#cells);
      this.#cells = grown;
    }
    for (const code of codes) this.#cells[state + code] = (UNEXPLORED << CODE_BITS) | code;
    if (leaves[0]) this.#cells[state + FIRST_LEAF] = (~leaves[0].id << CODE_BITS) | FIRST_LEAF;
    this.#stateByKey.set(key, state);
    this.#states.set(state, { cursors, leaves });
    return state;
  }

  #cell(index: number): number {
    return this.#cells[index] ?? 0;
  }

  #forget(): void {
    this.#stateByKey.clear();
    this.#states.clear();
    this.#cells.fill(0);
    this.#nextFree = START;
    this.#stateFor(arrive(this.#root, 0));
  }
}
