import type { Route } from "../routes/route.ts";
import { createLeafMaker, type Leaf } from "./leaf.ts";
import { advance, arrive, expectedCodes, keyOf, leavesAt, OTHER, type Place } from "./places.ts";
import { buildRadix, type Node } from "./radix.ts";

// A state is the offset of its row in one array, where rows interleave. The cell at `state + code` holds
// `next << 7 | code`; if it holds another code, it is another row's, and the cell at `state + OTHER` applies.
const CODE_BITS = 7;
const CODE_MASK = 127;
/** The cell of a row that holds the id of its first leaf, plus 2 so that none is 1 and the cell is never free. It is that of a control character, which no pattern holds. */
const FIRST_LEAF = 1;
/** The next state of a transition that no path has taken yet. */
const UNEXPLORED = 1;
const START = 2;

/** Ordinary tables have about ten states a route. One that is built to have far more starts afresh at this many. */
const MAX_STATES_PER_ROUTE = 100;

/**
 * Finds which shapes of some routes fit a path, in one pass that never goes back.
 *
 * A state is the set of places in the shapes' radix tree that the path so far may have reached. States are made when a
 * path first needs them, so drawing pays for none, and their number depends on the table and not on the requests.
 */
export class Automaton {
  readonly #leaves: Leaf[] = [];
  readonly #root: Node;
  readonly #maxStates: number;
  readonly #stateByKey = new Map<string, number>();
  readonly #facts = new Map<number, { readonly places: readonly Place[]; readonly leaves: readonly Leaf[] }>();
  #cells = new Int32Array(1024);
  #nextFree = START;

  constructor(routes: readonly Route[]) {
    this.#root = buildRadix(routes, createLeafMaker(this.#leaves));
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
      const cell = cells[(state + (code & CODE_MASK)) | 0] as number;
      state = ((cell & CODE_MASK) === code ? cell : (cells[state] as number)) >> CODE_BITS;
      if (state === UNEXPLORED) return this.#explore(path);
    }
    return state;
  }

  /** The first of a state's leaves, found without leaving the array. */
  firstLeaf(state: number): Leaf | undefined {
    const id = ((this.#cells[state + FIRST_LEAF] as number) >> CODE_BITS) - 2;
    return id < 0 ? undefined : this.#leaves[id];
  }

  /** The leaves that fit in a state, in the order that they are tried. */
  leaves(state: number): readonly Leaf[] {
    return this.#facts.get(state)?.leaves ?? [];
  }

  /** Makes the states that a path needs on the way to its own. */
  #explore(path: string): number {
    if (this.#facts.size > this.#maxStates) this.#forget();
    let state = START;
    for (let at = 0; at < path.length; at++) {
      const given = path.charCodeAt(at);
      const code = given <= CODE_MASK && (this.#cell(state + given) & CODE_MASK) === given ? given : OTHER;
      if (this.#cell(state + code) >> CODE_BITS === UNEXPLORED) {
        const next = this.#stateFor(advance(this.#facts.get(state)?.places ?? [], code));
        this.#cells[state + code] = (next << CODE_BITS) | code;
      }
      state = this.#cell(state + code) >> CODE_BITS;
    }
    return state;
  }

  #stateFor(places: readonly Place[]): number {
    const key = keyOf(places);
    const known = this.#stateByKey.get(key);
    if (known !== undefined) return known;

    const codes = [OTHER, FIRST_LEAF, ...expectedCodes(places)];
    let state = this.#nextFree;
    while (codes.some((code) => this.#cell(state + code) !== 0)) state++;
    this.#nextFree = state + FIRST_LEAF + 1;
    if (state + CODE_MASK >= this.#cells.length) {
      const grown = new Int32Array(2 * (state + CODE_MASK));
      grown.set(this.#cells);
      this.#cells = grown;
    }
    for (const code of codes) this.#cells[state + code] = (UNEXPLORED << CODE_BITS) | code;
    const leaves = leavesAt(places);
    this.#cells[state + FIRST_LEAF] = ((leaves[0]?.id ?? -1) + 2) << CODE_BITS;
    this.#stateByKey.set(key, state);
    this.#facts.set(state, { places, leaves });
    return state;
  }

  #cell(index: number): number {
    return this.#cells[index] ?? 0;
  }

  #forget(): void {
    this.#stateByKey.clear();
    this.#facts.clear();
    this.#cells.fill(0);
    this.#nextFree = START;
    this.#stateFor(arrive(this.#root, 0));
  }
}
