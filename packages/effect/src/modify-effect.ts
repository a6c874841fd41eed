import type { Target } from '@pathlens/core';
import { refuseArgument, splitModify } from '@pathlens/core/adapter';
import * as Effect from 'effect/Effect';
import { containers } from './containers/all';
import type { ModifyEffect, Options } from './types/signatures';

type AnyEffect = Effect.Effect<unknown, unknown, unknown>;
type Update = (value: unknown, key: unknown) => AnyEffect;

/** The data-last form. It reads all matches, runs their effects, and then writes all results. */
function prepare(target: Target, fn: Update, options?: Options): (data: unknown) => AnyEffect {
  const findMatches = splitModify(target, containers);
  if (typeof fn !== 'function') refuseArgument('modifyEffect', 'a function', fn);
  return (data) =>
    Effect.suspend(() => {
      const { values, keys, finish } = findMatches(data);
      const results = Effect.forEach(values, (value, at) => fn(value, keys[at]), {
        concurrency: options?.concurrency,
      });
      return Effect.map(results, finish);
    });
}

/**
 * `modify` with a function that returns an Effect. Nothing runs until the result does.
 *
 * The matches run one after another, unless `concurrency` says otherwise. A failure or an
 * interruption stops the rest, as in `Effect.forEach`.
 *
 * The result can be run again. A wrong path throws at once. A write that the data refuses is a
 * defect, which holds the `PathError`.
 *
 * Where one match holds another, as under `**`, `fn` sees both as they were. The outer result is
 * written first, and then each inner result that changed.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns an Effect of the new value.
 * @param options `concurrency` is how many effects may run at once, or `'unbounded'`.
 * @returns An Effect of the changed copy, with the errors and the requirements of `fn`.
 * @category Write
 * @example
 * ```ts
 * import { modifyEffect } from '@pathlens/effect';
 * import { Effect } from 'effect';
 *
 * const doubled = modifyEffect([1, 2], '[*]', (n) => Effect.succeed(n * 2));
 * Effect.runSync(doubled); // => [2, 4]
 * ```
 */
export const modifyEffect: ModifyEffect = ((...args: unknown[]): unknown => {
  const isDataLast = args.length < 3 || typeof args[1] === 'function';
  const [target, fn, options] = isDataLast ? args : args.slice(1);
  const update = prepare(target as Target, fn as Update, options as Options | undefined);
  return isDataLast ? update : update(args[0]);
}) as never;
