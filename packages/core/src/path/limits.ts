export const MAX_CHARACTERS = 100_000;
export const MAX_SEGMENTS = 1000;
export const MAX_LEVELS = 1000;
export const MAX_PADDING = 10_000;
