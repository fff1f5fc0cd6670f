import { cached } from "../support/objects.ts";
import type { Route } from "../table/route.ts";
import type { Candidate, Candidates } from "./candidates.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import { buildRadix, childOf, insertDeferred, type Node } from "./radix-tree.ts";

/** Stands for every character that no text in the tree expects. Patterns are escaped, so none contains code 0. */
const OTHER = 0;

// The transition table is one array in which the states' rows overlap ("row displacement"). A state is the offset of its
// row, and the cell at `state + code` holds `next << 7 | code`. A cell that holds another code belongs to another row;
// the state's transition for `OTHER` then applies, if it has one.
const CODE_BITS = 7;
const CODE_MASK = 127;
/**
 * The code of the cell that holds a state's first candidate, as `~id` in place of a next state. It is a control character,
 * which no normal path has.
 */
const FIRST_CANDIDATE = 1;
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
 * A state is the set of positions in the shapes' radix tree that the path so far may have reached. States are made when a
 * path first needs them, so drawing pays for none, and their number depends on the table and not on the requests.
 */
export class Automaton {
  readonly #root: Node;
  readonly #maxStates: number;
  readonly #stateByKey = new Map<string, number>();
  readonly #states = new Map<
    number,
    { readonly positions: readonly TreePosition[]; readonly candidates: readonly Candidate[] }
  >();
  readonly #candidatesByKey = new Map<string, readonly Candidate[]>();
  #cells = new Int32Array(1024);
  #nextFree = START;

  constructor(routes: readonly Route[], candidates: Candidates) {
    this.#root = buildRadix(routes, candidates);
    this.#maxStates = 1000 + MAX_STATES_PER_ROUTE * routes.length;
    this.#stateFor(positionsAt(this.#root, 0));
  }

  /** The candidates whose shapes fit a path, in the order that they are tried. */
  candidatesFor(path: string): readonly Candidate[] {
    return this.#states.get(this.#walk(path))?.candidates ?? [];
  }

  /** The id of the first of those, read from the transition table alone. */
  firstCandidateFor(path: string): number | undefined {
    // Walking may replace `#cells` with a larger array, so it comes first.
    const state = this.#walk(path);
    const cell = this.#cells[state + FIRST_CANDIDATE] as number;
    return (cell & CODE_MASK) === FIRST_CANDIDATE ? ~(cell >> CODE_BITS) : undefined;
  }

  /**
   * The state that a path leads to.
   *
   * This is the hottest loop of recognition: one load a character, from an array small enough to stay in the cache.
   * Walking the tree itself takes twice as long, because the processor cannot foresee where each label ends.
   */
  #walk(path: string): number {
    const cells = this.#cells;
    let state = START;
    for (let at = 0; at < path.length; at++) {
      const code = path.charCodeAt(at);
      let cell = cells[state + (code & CODE_MASK)] as number;
      if ((cell & CODE_MASK) !== code) {
        cell = cells[state] as number;
        if ((cell & CODE_MASK) !== OTHER) return DEAD;
      }
      state = cell >> CODE_BITS;
      if (state < START) return state === UNEXPLORED ? this.#explore(path) : DEAD;
    }
    return state;
  }

  /** Makes the states that a path needs on the way to its own. */
  #explore(path: string): number {
    if (this.#states.size > this.#maxStates) this.#dropStates();
    let state = START;
    for (let at = 0; at < path.length; at++) {
      const given = path.charCodeAt(at);
      const code = this.#next(state, given) === undefined ? OTHER : given;
      if (this.#next(state, code) === UNEXPLORED) {
        const next = this.#stateFor(advance(this.#states.get(state)?.positions ?? [], code));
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

  #stateFor(positions: readonly TreePosition[]): number {
    const key = keyOf(positions);
    const known = this.#stateByKey.get(key);
    if (known !== undefined) return known;

    // The row goes at the first offset where its cells are free. Most rows have one cell: after `/po`, only `s` follows.
    const candidates = this.#sharedCandidates(positions);
    const codes = [...expectedCodes(positions), ...(candidates.length > 0 ? [FIRST_CANDIDATE] : [])];
    let state = this.#nextFree;
    while (codes.some((code) => this.#cell(state + code) !== 0)) state++;
    this.#nextFree = state + 1;
    if (state + CODE_MASK >= this.#cells.length) {
      const grown = new Int32Array(2 * (state + CODE_MASK));
      grown.set(this.#cells);
      this.#cells = grown;
    }
    for (const code of codes) this.#cells[state + code] = (UNEXPLORED << CODE_BITS) | code;
    if (candidates[0]) this.#cells[state + FIRST_CANDIDATE] = (~candidates[0].id << CODE_BITS) | FIRST_CANDIDATE;
    this.#stateByKey.set(key, state);
    this.#states.set(state, { positions, candidates });
    return state;
  }

  /** States share their lists: under a glob, every state would otherwise hold all the routes of its scope. */
  #sharedCandidates(positions: readonly TreePosition[]): readonly Candidate[] {
    const ends = positions.filter((position) => candidatesAt(position).length > 0);
    return cached(this.#candidatesByKey, keyOf(ends), () =>
      ends.flatMap(candidatesAt).sort((a, b) => a.order - b.order || a.id - b.id),
    );
  }

  #cell(index: number): number {
    return this.#cells[index] ?? 0;
  }

  #dropStates(): void {
    this.#stateByKey.clear();
    this.#states.clear();
    this.#candidatesByKey.clear();
    this.#cells.fill(0);
    this.#nextFree = START;
    this.#stateFor(positionsAt(this.#root, 0));
  }
}

/** A position in the radix tree that the path read so far may have reached. */
interface TreePosition {
  readonly node: Node;
  /** How many characters of the node's label have been read, or `PAST_NODE`. */
  readonly read: number;
}

/** The path has passed a prefix, such as the `/files/` of `/files/:name-:size`, which fits whatever follows. */
const PAST_NODE = -1;

/** The positions that result from reading `read` characters of a node's label. */
function positionsAt(node: Node, read: number): TreePosition[] {
  const position = { node, read };
  if (read < node.label.length) return [position];
  insertDeferred(node);
  return node.prefixes ? [position, { node, read: PAST_NODE }] : [position];
}

/** Moves every position over one more character. Those that cannot read it are dropped. */
function advance(positions: readonly TreePosition[], code: number): TreePosition[] {
  const moved = positions.flatMap((position) => advanceOne(position, code));
  // Each character of a param arrives at the param's node again, so equal positions are merged.
  return [...new Map(moved.map((position) => [keyOf([position]), position])).values()];
}

function advanceOne(position: TreePosition, code: number): TreePosition[] {
  const { node, read } = position;
  if (read === PAST_NODE) return [position];
  if (read < node.label.length) return node.label.charCodeAt(read) === code ? positionsAt(node, read + 1) : [];
  const child = childOf(node, code);
  const param = paramAt(node);
  const fitsParam = param !== undefined && code !== SLASH && (code !== DOT || param.kind === "paramWithDots");
  return [...(child ? positionsAt(child, 1) : []), ...(fitsParam ? positionsAt(param, 0) : [])];
}

/** The param that a character at the end of a node would continue or start. */
const paramAt = (node: Node): Node | undefined => (node.kind === "text" ? node.param : node);

/** The characters that need a transition of their own, and `OTHER` if all the rest lead somewhere. */
function expectedCodes(positions: readonly TreePosition[]): Set<number> {
  return new Set(
    positions.flatMap(({ node, read }) => {
      if (read === PAST_NODE) return OTHER;
      if (read < node.label.length) return node.label.charCodeAt(read);
      const firstCodes = node.children.map(({ label }) => label.charCodeAt(0));
      return paramAt(node) ? [...firstCodes, OTHER, SLASH, DOT] : firstCodes;
    }),
  );
}

/** The candidates that fit a path which ends at a position. */
function candidatesAt({ node, read }: TreePosition): readonly Candidate[] {
  if (read === PAST_NODE) return node.prefixes ?? [];
  return read === node.label.length ? (node.ends ?? []) : [];
}

/** A key that is equal for equal sets of positions. */
function keyOf(positions: readonly TreePosition[]): string {
  return positions
    .map(({ node, read }) => `${node.id}:${read}`)
    .sort()
    .join();
}
