import type { Leaf } from '../../types/shapes';
import type { IsInPlace, Unmarked } from '../../types/writes/in-place';
import type { IsReadonly, ReadonlyAdvice } from '../../types/writes/readonly';
import type { Refusing } from '../../types/writes/refusing';

/** Refuses a patch that `mutate` would assign to a `readonly` key. */
export type Mergeable<S, Patch> =
  IsInPlace<S> extends true
    ? Refusing<true extends AssignsReadonly<Unmarked<S>, Patch> ? ReadonlyAdvice : never>
    : unknown;

/** What a merge takes whole, as far as this check goes. */
type Whole = Leaf | Iterable<unknown>;

/** `Above` counts the levels, since the type of a patch may be recursive. */
type AssignsReadonly<T, Patch, Above extends 0[] = []> = Above['length'] extends 5
  ? false
  : T extends Whole
    ? false
    : {
        [K in keyof Patch & keyof T]: [Extract<T[K] | NonNullable<Patch[K]>, Whole>] extends [never]
          ? AssignsReadonly<T[K], NonNullable<Patch[K]>, [...Above, 0]>
          : IsReadonly<T, K> | AssignsReadonly<T[K], NonNullable<Patch[K]>, [...Above, 0]>;
      }[keyof Patch & keyof T];
