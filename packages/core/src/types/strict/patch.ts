import type { Adapted, Leaf } from '../children';
import type { IsStrict } from './settings';

/**
 * The type of `merge`'s patch. With `strictWrites` it names only the keys that `S` has, so that the
 * compiler's own check of object literals refuses any other. `P` is inferred from the first branch.
 *
 * The compiler also refuses a variable that has none of those keys, unless `Also` is `object`.
 */
export type StrictPatch<S, P, Also = unknown> = IsStrict extends true
  ? [P] extends [never]
    ? P
    : Known<S, P, Also>
  : P;

/** What `merge` takes whole, or enters by keys that no type names. */
type Whole = Leaf | Iterable<unknown>;

/** The members of `T` whose keys are all declared. */
type Closed<T> = T extends Whole
  ? never
  : [Adapted<T>] extends [never]
    ? [keyof T] extends [never]
      ? never
      : T
    : never;

type Known<S, P, Also> = P extends Whole
  ? P
  : unknown extends S
    ? P
    : [Closed<S>] extends [never]
      ? P
      : Also & UseAssocToAddAKey<Closed<S>, P, Also>;

type AnyKey<T> = T extends unknown ? keyof T : never;

type ValueIn<T, K> = T extends unknown ? T[K & keyof T] : never;

/** Its name is the way out that the compiler's error shows. */
type UseAssocToAddAKey<T, P, Also> = {
  [K in AnyKey<T>]?: [K & keyof P] extends [never]
    ? unknown
    : Known<ValueIn<T, K>, P[K & keyof P], Also> | undefined;
};
