/** The longest path that is recognized, in characters once escaped. */
export const MAX_PATH_LENGTH = 16_384;

/** How deep queries, blocks and `resolve` chains may nest. It is also what stops a cycle. */
export const MAX_DEPTH = 64;

/** The most optional groups in one pattern. */
export const MAX_GROUPS = 32;

/** The most params and globs in one pattern. */
export const MAX_SEGMENTS = 80;

/**
 * The most groups, params and globs together in a pattern where some value may end anywhere, as a glob's may or that
 * of `:a` in `:a-:b`. Matching then takes time in their number times the path's length.
 */
export const MAX_BACKTRACKING_PARTS = 20;

/**
 * The most work that the search for one path's route may take, in the units of `Search`. It is a few milliseconds. A
 * path that needs more is refused as too long.
 */
export const MAX_MATCH_WORK = 500_000;

/** The most pairs in one query. */
export const MAX_QUERY_PAIRS = 4096;

/** How many bytes of a form are searched for `_method`, and so the most that the handler holds of a body. */
export const MAX_FORM_PEEK = 65_536;
