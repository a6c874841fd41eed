import { absent, PathError, type Prism, prism } from '@pathlens/core';
import * as Effect from 'effect/Effect';
import * as Option from 'effect/Option';
import type { Result } from 'effect/Result';

/**
 * The value of a `Some`. Anything else is no match.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify, some } from '@pathlens/effect';
 * import { Option } from 'effect';
 *
 * modify(Option.some(1), some(), (n) => n + 1); // => Option.some(2)
 * ```
 */
export function some<A>(): Prism<Option.Option<A>, A> {
  const match = (source: unknown): unknown =>
    Option.isOption(source) && Option.isSome(source) ? source.value : absent;
  return prism(match, Option.some) as never;
}

/**
 * The Result of an effect that succeeds or fails at once. Importing `effect/Result` would make
 * this package fail to load on Effect 3, which has no such module.
 */
function resultOf(effect: Effect.Effect<unknown, unknown>): unknown {
  return Effect.runSync(Effect.all([effect], { mode: 'result' }))[0];
}

/** The names that a value has or inherits, among them the one by which Effect knows its type. */
function marksOf(sample: object): string[] {
  const names: string[] = [];
  for (const name in sample) names.push(name);
  return names;
}

/** The prism into one case of a Result, which holds its value under `key`. */
function resultCase(
  tag: 'Success' | 'Failure',
  key: 'success' | 'failure',
  make: (value: unknown) => Effect.Effect<unknown, unknown>,
): never {
  // Effect 3 ignores the mode, and gives the bare value.
  if (resultOf(Effect.succeed(null)) === null) {
    throw new PathError('unsupported', `${key}() needs effect 4, which has Result`, `${key}()`);
  }
  const sample = resultOf(make(null)) as object;
  const prototype = Object.getPrototypeOf(sample);
  const marks = marksOf(sample);
  // An Exit or a user's own union may have the same tag, and a write would replace it by a Result.
  // One from another copy of Effect has another prototype, and the same marks.
  const isResult = (fields: object): boolean =>
    Object.getPrototypeOf(fields) === prototype || marks.every((mark) => mark in fields);
  const match = (source: unknown): unknown => {
    const fields = source as Record<string, unknown> | null | undefined;
    return fields?._tag === tag && isResult(fields) ? fields[key] : absent;
  };
  // A copy of the sample, since running an effect for each value would take ten times as long.
  const build = (value: unknown): unknown => {
    const result = Object.assign(Object.create(prototype), sample);
    result[key] = value;
    return result;
  };
  return prism(match, build) as never;
}

/**
 * The value of a Result that is a `Success`. Anything else is no match. It needs Effect 4.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify, success } from '@pathlens/effect';
 * import { Result } from 'effect';
 *
 * modify(Result.succeed(1), success(), (n) => n + 1); // => Result.succeed(2)
 * ```
 */
export function success<A, E>(): Prism<Result<A, E>, A> {
  return resultCase('Success', 'success', Effect.succeed);
}

/**
 * The error of a Result that is a `Failure`. Anything else is no match. It needs Effect 4.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { failure, modify } from '@pathlens/effect';
 * import { Result } from 'effect';
 *
 * const late = Result.fail('late');
 * modify(late, failure(), (why) => `too ${why}`); // => Result.fail('too late')
 * ```
 */
export function failure<A, E>(): Prism<Result<A, E>, E> {
  return resultCase('Failure', 'failure', Effect.fail);
}
