import type { Fields } from '../values/fields';
import { isList } from '../values/tag';

const spreads = (value: unknown): value is ArrayLike<unknown> =>
  isList(value) || Boolean((value as Fields | undefined)?.[Symbol.isConcatSpreadable]);

/** The paths in the rest arguments of `at`, `pick` and `omit`, where an array is a list of paths. */
export const pathsIn = (rest: readonly unknown[]): unknown[] =>
  rest.flatMap((item) => (spreads(item) ? Array.from(item) : [item]));
