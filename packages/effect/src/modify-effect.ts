import { allOf, optic, PathError, partsOf, type Traversal } from '@pathlens/core';
import * as Effect from 'effect/Effect';
import { watchContents } from './contents';
import { operations } from './operations';
import { refuse } from './refuse';
import type { ModifyEffect, Options } from './types/signatures';

type Match = readonly [value: unknown, key: unknown, hasChanged: () => boolean];
type AnyEffect = Effect.Effect<unknown, unknown, unknown>;
type Update = (value: unknown, key: unknown) => AnyEffect;

/** Runs `action`, and makes a failure name the caller's path in place of the optic around it. */
function naming<T>(path: string, wrapper: object, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PathError) || error.path !== String(wrapper)) throw error;
    const message = error.message.replace(`'${error.path}'`, () => `'${path}'`);
    throw new PathError(error.code, message, path);
  }
}

/** The data-last form. It reads all matches, runs their effects, and then writes all results. */
function prepare(target: unknown, fn: Update, options?: Options): (data: unknown) => AnyEffect {
  const inner = optic().compose(target as Traversal<unknown, unknown>);
  const path = typeof target === 'string' ? target : String(inner);
  if (['getter', 'fold'].includes(inner.kind)) {
    throw new PathError('kind', `Cannot write through a getter or a fold (path '${path}')`, path);
  }
  if (typeof fn !== 'function') refuse('modifyEffect', 'a function', fn);
  const eachOnce: Traversal<unknown, unknown> = allOf(inner);
  const parts = partsOf(inner);

  function read(data: unknown): Match[] {
    return operations.reduce(data, eachOnce, [] as Match[], (matches, value, key) => {
      matches.push([value, key, watchContents(value)]);
      return matches;
    });
  }

  function write(data: unknown, matches: readonly Match[], results: readonly unknown[]): unknown {
    const kept = matches.map(
      ([value, , hasChanged], at) => Object.is(results[at], value) && !hasChanged(),
    );
    if (kept.every(Boolean)) return data;
    // A user's lens may build its focus anew on each read, so a kept one is handed back as it is.
    return operations.modify(data, parts, (current) =>
      results.map((result, at) => (kept[at] ? current[at] : result)),
    );
  }

  return (data) =>
    Effect.suspend(() => {
      const matches = naming(path, eachOnce, () => read(data));
      const updates = Effect.forEach(matches, ([value, key]) => fn(value, key), {
        concurrency: options?.concurrency,
      });
      return Effect.map(updates, (results) =>
        naming(path, parts, () => write(data, matches, results)),
      );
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
 * @param fn A function of a match and its key, which returns an Effect of the new value.
 * @param options `concurrency` is how many effects may run at once, or `'unbounded'`.
 * @returns An Effect of the changed copy, with the errors and the requirements of `fn`.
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
  const update = prepare(target, fn as Update, options as Options | undefined);
  return isDataLast ? update : update(args[0]);
}) as never;
