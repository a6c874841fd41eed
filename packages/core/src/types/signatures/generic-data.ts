import type { ValidPath } from '../path';
import type { Results } from '../results';
import type { IfAllFit } from './parts';

// Reads of data whose type is a type parameter, as that of `this` is. The compiler settles a
// condition that distributes over a type parameter by its constraint, so each type here has one.

type Verdict<S, P> = S extends unknown
  ? [P] extends [ValidPath<S, P>]
    ? 'fits'
    : 'misfit'
  : never;

/** `P` if it fits the constraint of `S`. */
export type ValidFor<S, P> = IfAllFit<P, Verdict<S, P>>;

type ReadName = 'get' | 'getOr' | 'getOrThrow' | 'first' | 'getAll' | 'entries' | 'has';

export type ReadOf<Name extends ReadName, S, P, Fallback = never> = S extends unknown
  ? Results<S, P, Fallback>[Name]
  : never;
