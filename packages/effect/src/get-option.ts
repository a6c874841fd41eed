import { optic, type Target, type Traversal } from '@pathlens/core';
import * as Option from 'effect/Option';
import { operations } from './operations';
import type { GetOption } from './types/signatures';

function firstOption(data: unknown, target: Target): Option.Option<unknown> {
  const erased = target as Traversal<unknown, unknown>;
  const value = operations.first(data, erased);
  return value !== undefined || operations.has(data, erased) ? Option.some(value) : Option.none();
}

/**
 * The first match as an Option. A stored `null` or `undefined` is a `Some`.
 *
 * @param data The data.
 * @param target A path, a key array or an optic.
 * @returns `Some` of the value, or `None` where nothing matches.
 * @category Read
 * @example
 * ```ts
 * import { getOption } from '@pathlens/effect';
 * import { HashMap, Option } from 'effect';
 *
 * const stock = HashMap.fromIterable<string, number>([['tea', 2]]);
 * getOption(stock, 'tea'); // => Option.some(2)
 * getOption(stock, 'jam'); // => Option.none()
 * ```
 */
export const getOption: GetOption = ((...args: unknown[]): unknown => {
  if (args.length > 1) return firstOption(args[0], args[1] as Target);
  // As with every operation, a bad path fails here and not when the data comes.
  const target = optic().compose(args[0] as Traversal<unknown, unknown>);
  return (data: unknown) => firstOption(data, target);
}) as never;
