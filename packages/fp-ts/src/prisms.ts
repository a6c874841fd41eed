import { absent, type Prism, prism, set } from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';
import type { Either } from 'fp-ts/lib/Either.js';
import type { Option } from 'fp-ts/lib/Option.js';
import { expectFunction } from './arguments';
import { asLeft, asRight, asSome } from './data';

/** The prism into one case of a tagged union. Any other value misses, null included. */
function tagged(tag: string, key: string, build: (focus: unknown) => unknown): never {
  const match = (source: unknown): unknown => {
    const fields = source as Record<string, unknown> | null | undefined;
    return fields?._tag === tag ? fields[key] : absent;
  };
  // A copy keeps the class of a value that only looks like fp-ts's, such as Effect's Option.
  const replace = (source: unknown, focus: unknown): unknown => set(source, [key], focus);
  return prism(match, build, replace) as never;
}

/**
 * The value of a `Some`.
 *
 * A write keeps the class of the value that it enters, so one from the Effect library stays
 * Effect's. `reverseGet` has no such value to go by, and builds fp-ts's own.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify } from '@pathlens/core';
 * import { some } from '@pathlens/fp-ts';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * modify(O.some(1), some(), (n) => n + 1); // => O.some(2)
 * ```
 */
export function some<A>(): Prism<Option<A>, A> {
  return tagged('Some', 'value', asSome);
}

/**
 * The value of a `Left`.
 *
 * A write keeps the class of the value that it enters, so one from the Effect library stays
 * Effect's. `reverseGet` has no such value to go by, and builds fp-ts's own.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify } from '@pathlens/core';
 * import { left } from '@pathlens/fp-ts';
 * import * as E from 'fp-ts/lib/Either.js';
 *
 * modify(E.left('late'), left(), (reason) => `too ${reason}`);
 * // => E.left('too late')
 * ```
 */
export function left<E, A>(): Prism<Either<E, A>, E> {
  return tagged('Left', 'left', asLeft);
}

/**
 * The value of a `Right`.
 *
 * A write keeps the class of the value that it enters, so one from the Effect library stays
 * Effect's. `reverseGet` has no such value to go by, and builds fp-ts's own.
 *
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { modify } from '@pathlens/core';
 * import { right } from '@pathlens/fp-ts';
 * import * as E from 'fp-ts/lib/Either.js';
 *
 * modify(E.right(1), right(), (n) => n + 1); // => E.right(2)
 * ```
 */
export function right<E, A>(): Prism<Either<E, A>, A> {
  return tagged('Right', 'right', asRight);
}

/** A function that returns an Option, as the `match` of a `prism` or an `optional`. */
export const matchOf =
  <S>(name: string, getOption: (source: S) => Option<unknown>) =>
  (source: S): unknown => {
    const found = getOption(source);
    if (found?._tag === 'Some') return found.value;
    return found?._tag === 'None'
      ? absent
      : refuseArgument(name, 'a getOption that returns an Option', found);
  };

/**
 * A prism from a match that returns an Option, and a way to build a source from a focus.
 *
 * @param getOption A function that returns the part as an Option.
 * @param reverseGet A function that makes the whole from a part.
 * @returns A prism.
 * @category Make your own optic
 * @example
 * ```ts
 * import { getAll, reverseGet } from '@pathlens/core';
 * import { prismFromOption } from '@pathlens/fp-ts';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * const hashtag = prismFromOption(
 *   (word: string) => (word.startsWith('#') ? O.some(word.slice(1)) : O.none),
 *   (name) => `#${name}`,
 * );
 * getAll('#fp', hashtag); // => ['fp']
 * reverseGet(hashtag, 'ts'); // => '#ts'
 * ```
 */
export function prismFromOption<S, A>(
  getOption: (source: S) => Option<A>,
  reverseGet: (focus: NoInfer<A>) => NoInfer<S>,
): Prism<S, A> {
  expectFunction('prismFromOption', getOption);
  expectFunction('prismFromOption', reverseGet);
  return prism(matchOf('prismFromOption', getOption), reverseGet as (focus: unknown) => S) as never;
}
