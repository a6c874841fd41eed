/** Characters in a path. */
export const MAX_CHARACTERS = 100_000;
/** Steps in a path or an optic. */
export const MAX_SEGMENTS = 1000;
/** Levels in a walk. */
export const MAX_LEVELS = 1000;
/** Slots of lists that one write, or one list of writers, fills with `undefined`. */
export const MAX_PADDING = 10_000;
/** Values that a list of writers may add through paths with many matches, to data of any size. */
export const MAX_GROWTH = 250_000;
/** How many more it may add for each value that it is given, in the data or in a writer. */
export const MAX_GROWTH_PER_VALUE = 4;
/** The values that the `copy` operations of one JSON Patch may add. */
export const MAX_COPIED = 1_000_000;
