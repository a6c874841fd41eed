import type { CanHold, Declared, ElementAt, Moving } from './lists';
import type { Writable, WriteAt } from './strict/checks';
import type { IsStrict } from './strict/settings';

/** Refuses two places that cannot hold each other's values. `A` and `B` are the foci of optics. */
export type CanSwap<S, P, Other, A = never, B = never> = CanHold<
  B | Holds<S, Other>,
  A | Leaving<S, P>
> &
  CanHold<A | Holds<S, P>, B | Leaving<S, Other>>;

/** A place in a list holds any of its elements, whichever one a filter has matched. */
type Holds<S, P> =
  WriteAt<S, P> | AnyElement<S, P> | (IsStrict extends true ? never : Declared<S, P>);

/** Where `strictWrites` refuses an insert, as in a tuple, the elements cannot stand in for each other. */
type AnyElement<S, P> = unknown extends Writable<S, P, 'insert'> ? ElementAt<S, P> : never;

/** A key that holds `undefined` is there, and so it is swapped. Only `strictWrites` minds that. */
type Leaving<S, P> = IsStrict extends true ? Declared<S, P> : Moving<S, P>;
