import type { OneFocus, Path, ValidPath } from '../path';
import type { Results } from '../results';
import type { IfAllFit, OnlyGeneric } from './parts';

// Reads of data whose type is a type parameter, as that of `this` is. The compiler settles a
// condition that distributes over a type parameter by its constraint, so each type here has one.

type Verdict<S, P> = S extends unknown
  ? [P] extends [ValidPath<S, P>]
    ? 'fits'
    : 'misfit'
  : never;

/** `P` if it fits the constraint of `S`. */
type ValidFor<S, P> = IfAllFit<P, Verdict<S, P>>;

type ReadName = 'get' | 'getOr' | 'getOrThrow' | 'first' | 'getAll' | 'entries' | 'has';

type Read<Name extends ReadName, S, P, Fallback = never> = S extends unknown
  ? Results<S, P, Fallback>[Name]
  : never;

export type ReadOfGeneric<Name extends ReadName> = <S, const P extends Path>(
  data: S,
  path: ValidFor<S, P> & (Name extends 'get' | 'getOrThrow' ? OneFocus<P> : unknown),
  ...none: OnlyGeneric<S, P>
) => Read<Name, S, P>;

export type GetOrOfGeneric = <S, const P extends Path, D>(
  data: S,
  path: ValidFor<S, P> & OneFocus<P>,
  fallback: D,
  ...none: OnlyGeneric<S, P>
) => Read<'getOr', S, P, D>;
