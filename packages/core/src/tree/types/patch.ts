import type { Adapted, IsOpaque, Leaf } from '../../types/shapes';
import type { TooMany } from '../../types/signatures/parts';
import type { Box } from '../../types/tokens';

/**
 * The type of `merge`'s patch. It names only the keys that `S` has, so that the
 * compiler's own check of object literals refuses any other. `P` is inferred from the first branch.
 *
 * Without the `object`, the compiler would also refuse a variable that has none of those keys.
 */
export type KnownKeys<S, P> = [P] extends [never] ? P : Known<S, P>;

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

type Known<S, P> = P extends Whole
  ? P
  : unknown extends S | P
    ? P
    : [Closed<S>] extends [never]
      ? P
      : object & UseAssocToAddAKey<Closed<S>, P>;

type AnyKey<T> = T extends unknown ? keyof T : never;

type ValueIn<T, K> = T extends unknown ? T[K & keyof T] : never;

/** Its name is the way out that the compiler's error shows. */
type UseAssocToAddAKey<T, P> = {
  [K in AnyKey<T>]?: [K & keyof P] extends [never]
    ? unknown
    : Known<ValueIn<T, K>, P[K & keyof P]> | undefined;
};

/** Always `never`. It lets the patch's own type be inferred, whatever it is checked against. */
export type InferredOnly<Given> = Box<Given> extends Box<never> ? Given : never;

/**
 * `Rest`, unless the patch has a key that `S` lacks. Then the count of arguments rules the signature
 * out, and the compiler reports the key by another signature, in place of "no overload matches".
 */
export type IfKeysFit<S, Given, Rest extends unknown[]> =
  true extends HasNewKey<S, Given> ? TooMany : Rest;

/** `Above` counts the levels, since the type of a patch may be recursive. */
type HasNewKey<S, P, Above extends 0[] = []> = Above['length'] extends 8
  ? false
  : P extends Whole
    ? false
    : true extends IsOpaque<Closed<S>> | IsOpaque<P>
      ? false
      : {
          [K in keyof P]-?: K extends AnyKey<Closed<S>>
            ? HasNewKey<ValueIn<Closed<S>, K>, P[K], [...Above, 0]>
            : true;
        }[keyof P];

/** `Rest` only where a type parameter leaves the check of the keys open. See `OnlyGeneric`. */
export type IfGeneric<S, P, Rest extends unknown[]> =
  TooMany | { open: Rest }[[S, P] extends [unknown, unknown] ? never : 'open'];
