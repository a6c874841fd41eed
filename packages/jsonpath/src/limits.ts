// The first three are those of a native path.
export const MAX_CHARACTERS = 100_000;
export const MAX_SEGMENTS = 1000;
export const MAX_LEVELS = 1000;
/**
 * A short query can ask for endless work: each `[0,0]` doubles the list of results. Other work, such
 * as matching a pattern, counts as the number of visits that take about as much time and memory.
 */
export const MAX_VISITS = 10_000_000;
/** How many characters and classes a pattern may have, once its repeats are written out. */
export const MAX_PATTERN_SIZE = 10_000;
/** How many parts repeats may add to all the patterns that are written in one query. */
export const MAX_ADDED_PARTS = 50_000;
