import type { Unchecked } from '../markers';
import type { Leaf } from '../shapes';
import type { Unmarked } from './in-place';

/**
 * A path that is known only at run time needs `unchecked`, unless the data has no type to break.
 * The path is tested on its own, so that `unchecked` works where `S` is a type parameter.
 */
export type UnknownPlace<S, P> = P extends Unchecked
  ? never
  : IsUntyped<Unmarked<S>> extends true
    ? never
    : P extends string
      ? 'A path typed string cannot be checked. Declare it with as const, or write unchecked(path)'
      : 'Keys of unknown length cannot be checked. Declare them with as const, or write unchecked(keys)';

/** Whether any write leaves a `T`: `unknown`, `object`, `unknown[]`, `Record<string, unknown>`. */
type IsUntyped<T> = unknown extends T ? true : [HoldsAnything<T>] extends [true] ? true : false;

type HoldsAnything<T> = T extends Leaf
  ? false
  : [keyof T] extends [never]
    ? true
    : unknown[] extends T
      ? true
      : string extends keyof T
        ? Record<string, unknown> extends T
          ? true
          : false
        : false;
