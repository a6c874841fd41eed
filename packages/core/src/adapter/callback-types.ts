import type { FocusAt, KeyAt, WriteAt } from '../types/public';
import type { Annotated, IfUndeclared } from './types';

// The callbacks of functions such as `modifyEffect`, whose target is a path `P` or an optic with the
// focus `A`. Unlike `modify`'s, they leave their result open to inference, which finds its errors.

/** A function of a match and its key. Where no type is declared for the match, it may annotate one. */
export type Callback<S, P, A, Result> =
  | ((value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => Result)
  | IfUndeclared<
      S,
      P,
      A,
      Annotated<[value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>], Result>
    >;

/**
 * The value that an effect must give. With no source type it is `never` and not `unknown`, which a
 * failing effect would take for its value type and keep in the next signature.
 */
export type Yielded<S, P> = [S] extends [never] ? never : WriteAt<S, P>;
