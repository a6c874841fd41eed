// The first three are those of a native path.
export const MAX_CHARACTERS = 100_000;
export const MAX_SEGMENTS = 1000;
export const MAX_LEVELS = 1000;
/** A short query can ask for endless work: each `[0,0]` doubles the list of results. */
export const MAX_VISITS = 10_000_000;
