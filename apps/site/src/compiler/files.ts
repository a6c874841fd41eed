/** The text of each file, by its absolute path. */
export type Files = Record<string, string>;

/** The language's own declarations, and those of a worker, which is where a program runs. */
export const LIBRARIES: readonly string[] = [
  'lib.es2023.d.ts',
  'lib.webworker.d.ts',
  'lib.webworker.iterable.d.ts',
];
