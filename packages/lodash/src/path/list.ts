import { isObject } from '../values/fields';
import { isList } from '../values/tag';

const spreads = (value: unknown): value is ArrayLike<unknown> =>
  isList(value) || (isObject(value) && Boolean(value[Symbol.isConcatSpreadable]));

/** The paths in the rest arguments of `at`, `pick` and `omit`, where an array is a list of paths. */
export function pathsIn(rest: readonly unknown[]): unknown[] {
  const paths: unknown[] = [];
  for (const item of rest) {
    if (!spreads(item)) paths.push(item);
    else for (let at = 0; at < item.length; at++) paths.push(item[at]);
  }
  return paths;
}
