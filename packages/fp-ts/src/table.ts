import { first, get, getOrThrow, has, modify, reduce } from '@pathlens/core';
import { bindGetEither } from './either';
import { bindFoldMap } from './fold-map';
import { bindModifyF } from './modify-f';
import { bindToMonocle } from './monocle/to-monocle';
import { bindGetOption, bindModifyOption, bindSetOption } from './option';
import type { Fp } from './types/fp';

/**
 * The first focus as an Option: `none` only when it is absent, so a stored null is `some(null)`.
 *
 * @param target A path, a key array or an optic.
 * @returns A function from the data to an Option.
 * @category Read
 * @example
 * ```ts
 * import { getOption } from '@pathlens/fp-ts';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * getOption('[0]')([null]); // => O.some(null)
 * getOption('[1]')([null]); // => O.none
 * ```
 */
export const getOption: Fp['getOption'] = /* @__PURE__ */ bindGetOption({ first, has });

/**
 * The first focus on the right, or on the left the `PathError` that says why there is none.
 *
 * Every `PathError` goes on the left, even the syntax error of a path that came from outside the
 * program. The other functions throw those. Any other error from one of your callbacks is still
 * thrown.
 *
 * @param target A path, a key array or an optic.
 * @returns A function from the data to an Either.
 * @category Read
 * @example
 * ```ts
 * import { getEither } from '@pathlens/fp-ts';
 * import * as E from 'fp-ts/lib/Either.js';
 *
 * const config: { db?: { host: string } } = {};
 * const host = getEither('db.host')(config);
 * E.isLeft(host) && host.left.code; // => 'missing'
 * ```
 */
export const getEither: Fp['getEither'] = /* @__PURE__ */ bindGetEither({ first, getOrThrow, has });

/**
 * Writes `value` at each present focus, or gives `none` if there is none. It creates nothing.
 *
 * A read-only optic, such as a `getter`, is a compile error and a `kind` error.
 *
 * @param target A path, a key array or an optic.
 * @param value The value to write.
 * @returns A function from the data to an Option.
 * @category Write
 * @example
 * ```ts
 * import { setOption } from '@pathlens/fp-ts';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * setOption('[0]', 9)([1, 2]); // => O.some([9, 2])
 * setOption('[5]', 9)([1, 2]); // => O.none
 * ```
 */
export const setOption: Fp['setOption'] = /* @__PURE__ */ bindSetOption({ modify });

/**
 * Maps each present focus with `fn(value, key)`, or gives `none` if there is none.
 *
 * A read-only optic, such as a `getter`, is a compile error and a `kind` error.
 *
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A function from the data to an Option.
 * @category Write
 * @example
 * ```ts
 * import { modifyOption } from '@pathlens/fp-ts';
 * import { pipe } from 'fp-ts/lib/function.js';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * pipe([{ id: 1, n: 4 }], modifyOption('[id=1].n', (n) => n + 1));
 * // => O.some([{ id: 1, n: 5 }])
 * ```
 */
export const modifyOption: Fp['modifyOption'] = /* @__PURE__ */ bindModifyOption({ modify });

/**
 * Maps each present focus to an effect of any Applicative, and runs those in document order.
 *
 * `fn(value, key)` sees each focus as it is in the source, and must not mutate it.
 *
 * - The order is that of `getAll`. A place that a target reaches twice counts once.
 * - What is unchanged is shared. If nothing changes, the effect yields the data itself.
 * - The work is linear and the stack is shallow, so 100,000 matches are fine. An effect can be run
 *   again.
 * - The write happens inside the effect, so a `PathError` there rejects a Task's promise. A
 *   read-only optic is a compile error and a `kind` error.
 * - Where one match holds another, as under `**`, `fn` sees both as they were. The outer result is
 *   written first, then each inner result that changed and still has a place. `modify` shows a
 *   parent its new children, but an Applicative cannot feed one result to the next.
 *
 * The compiler may widen a literal inside an effect, as in `O.some('sold')`, to `string`. If the
 * match is a union of literals, write `O.some('sold' as const)`.
 *
 * @param applicative How to combine the effects.
 * @returns A function of a target and `fn`, which gives a function of the data.
 * @category Write
 * @example
 * ```ts
 * import { modifyF } from '@pathlens/fp-ts';
 * import { pipe } from 'fp-ts/lib/function.js';
 * import * as O from 'fp-ts/lib/Option.js';
 *
 * const halve = (n: number) => (n % 2 ? O.none : O.some(n / 2));
 * pipe({ xs: [2, 4] }, modifyF(O.Applicative)('xs[*]', halve));
 * // => O.some({ xs: [1, 2] })
 * pipe({ xs: [2, 3] }, modifyF(O.Applicative)('xs[*]', halve)); // => O.none
 * ```
 */
export const modifyF: Fp['modifyF'] = /* @__PURE__ */ bindModifyF({ containers: [] });

/**
 * Maps each present focus into a Monoid with `fn(value, key)`, and combines the results in order.
 *
 * With no match it gives the Monoid's `empty`. It combines neighbours in a balanced tree, so a
 * Monoid that copies, such as an array's, costs n log n instead of n².
 *
 * @param monoid How to combine the results.
 * @returns A function of a target and `fn`, which gives a function of the data.
 * @category Read
 * @example
 * ```ts
 * import { foldMap } from '@pathlens/fp-ts';
 * import { pipe } from 'fp-ts/lib/function.js';
 * import { MonoidSum } from 'fp-ts/lib/number.js';
 *
 * pipe(
 *   { words: ['a', 'bc'] },
 *   foldMap(MonoidSum)('words[*]', (word) => word.length),
 * );
 * // => 3
 * ```
 */
export const foldMap: Fp['foldMap'] = /* @__PURE__ */ bindFoldMap({ reduce });

/**
 * A target as the monocle-ts optic of its kind, in the shape that modules such as
 * `monocle-ts/Lens` take. Its `set` leaves an absent focus absent.
 *
 * To have `set` create it, compose with `withDefault`. For one of monocle-ts's classes, pass the
 * members to the constructor, as in `new Traversal(toMonocle(target).modifyF)`.
 *
 * @param target A path, a key array or an optic.
 * @returns An optic of monocle-ts.
 * @category Make your own optic
 * @example
 * ```ts
 * import { optic } from '@pathlens/core';
 * import { toMonocle } from '@pathlens/fp-ts';
 *
 * const port = toMonocle(optic<{ db: { port: number } }>().at('db.port'));
 * port.set(80)({ db: { port: 1 } }); // => { db: { port: 80 } }
 * ```
 */
export const toMonocle: Fp['toMonocle'] = /* @__PURE__ */ bindToMonocle({
  containers: [],
  first,
  get,
  has,
  modify,
  reduce,
});
