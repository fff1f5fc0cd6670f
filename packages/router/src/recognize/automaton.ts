import { advance, arrive, expectedCodes, keyOf, OTHER, type Place, ranksAt } from "./places.ts";
import { buildRadix, type Node } from "./radix.ts";
import type { Shape } from "./shapes.ts";

// A state is the offset of its row in one array, where rows interleave. The cell at `state + code` holds
// `next << 7 | code`; if it holds another code, it is another row's, and the cell at `state + OTHER` applies.
const CODE_BITS = 7;
const CODE_MASK = 127;
/** The cell of a row that holds its first rank. It is that of a control character, which no pattern holds. */
const FIRST_RANK = 1;
/** The next state of a transition that no path has taken yet. */
const UNEXPLORED = 1;
const START = 2;

/** Ordinary tables have about ten states a shape. One that is built to have far more starts afresh at this many. */
const MAX_STATES_PER_SHAPE = 100;

/**
 * Finds which of many shapes fit a path, in one pass that never goes back.
 *
 * A state is the set of places in the shapes' radix tree that the path so far may have reached. States are made when a
 * path first needs them, so drawing pays for none, and their number depends on the table and not on the requests.
 */
export class Automaton {
  readonly #root: Node;
  readonly #maxStates: number;
  readonly #stateByKey = new Map<string, number>();
  readonly #facts = new Map<number, { readonly places: readonly Place[]; ranks?: readonly number[] }>();
  #cells = new Int32Array(1024);
  #nextFree = START;

  constructor(shapes: readonly Shape[]) {
    this.#root = buildRadix(shapes);
    this.#maxStates = 1000 + MAX_STATES_PER_SHAPE * shapes.length;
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

  /** The lowest rank among the shapes that fit in a state, or -1. */
  firstRank(state: number): number {
    return ((this.#cells[state + FIRST_RANK] as number) >> CODE_BITS) - 2;
  }

  /** The ranks of all the shapes that fit in a state, lowest first. */
  ranks(state: number): readonly number[] {
    const facts = this.#facts.get(state);
    if (facts) facts.ranks ??= ranksAt(facts.places);
    return facts?.ranks ?? [];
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

    const codes = [OTHER, FIRST_RANK, ...expectedCodes(places)];
    let state = this.#nextFree;
    while (codes.some((code) => this.#cell(state + code) !== 0)) state++;
    this.#nextFree = state + FIRST_RANK + 1;
    if (state + CODE_MASK >= this.#cells.length) {
      const grown = new Int32Array(2 * (state + CODE_MASK));
      grown.set(this.#cells);
      this.#cells = grown;
    }
    for (const code of codes) this.#cells[state + code] = (UNEXPLORED << CODE_BITS) | code;
    // Stored two higher, since -1 stands for none and a cell of 0 is free.
    this.#cells[state + FIRST_RANK] = ((ranksAt(places)[0] ?? -1) + 2) << CODE_BITS;
    this.#stateByKey.set(key, state);
    this.#facts.set(state, { places });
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
