import { withinStack } from './errors';
import { builtInReader } from './evaluate/reader';
import { Scope } from './evaluate/scope';
import { evaluatorFor } from './evaluate/select';
import { preparing } from './prepared';

const evaluatorOf = /* @__PURE__ */ preparing(evaluatorFor);

/**
 * The values that a JSONPath query selects, in the standard's order and with its repeats.
 *
 * It reads what a native path reads. A Map counts as an object, and `*` and filters find the
 * members of a Set. A value such as a Date is equal only to itself, and is neither less nor greater
 * than another.
 *
 * `..` is a search, as `**.name` is in a native path. It looks inside class instances and errors,
 * and does not follow a link back to an ancestor. A collection that it cannot enter, such as
 * `Headers`, is an `unsupported` error.
 *
 * @param data Any value.
 * @param text A query as RFC 9535 defines it. Anything else is a `syntax` error.
 * @returns An array, which is empty if nothing matches.
 * @category Use JSONPath
 * @example
 * ```ts
 * import { query } from '@pathlens/jsonpath';
 *
 * query({ xs: ['a', 'b'] }, '$.xs[1, 0, -1]'); // => ['b', 'a', 'b']
 * ```
 */
export function query(data: unknown, text: string): unknown[] {
  const evaluate = evaluatorOf(text);
  const scope = new Scope(text, data, builtInReader());
  return withinStack(text, () => evaluate(data, scope));
}

/**
 * Where the values of `query` are, as the standard's normalized paths. Each is a query itself.
 *
 * @param data Any value.
 * @param text A query as RFC 9535 defines it. Anything else is a `syntax` error.
 * @returns An array of paths, such as `$['a'][0]`.
 * @category Use JSONPath
 * @example
 * ```ts
 * import { locate } from '@pathlens/jsonpath';
 *
 * locate({ xs: [5, 20] }, '$.xs[?@ > 10]'); // => ["$['xs'][1]"]
 * ```
 */
export function locate(data: unknown, text: string): string[] {
  const evaluate = evaluatorOf(text);
  const scope = new Scope(text, data, builtInReader());
  return withinStack(text, () => evaluate(data, scope, true) as string[]);
}
