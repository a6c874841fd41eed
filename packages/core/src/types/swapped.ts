import type { InvalidPath } from './hints';
import type { CanHold, ElementAt, Moving } from './lists';
import type { FocusAt } from './path';
import type { WriteAt } from './strict/checks';
import type { IsStrict } from './strict/settings';

/** Refuses two places that cannot hold each other's values. `A` and `B` are the foci of optics. */
export type CanSwap<S, P, Other, A = never, B = never> = CanHold<
  B | Holds<S, Other>,
  A | Leaving<S, P>
> &
  CanHold<A | Holds<S, P>, B | Leaving<S, Other>>;

/** A place in a list holds any of its elements, whichever one a filter has matched. */
type Holds<S, P> = Exclude<WriteAt<S, P> | ElementAt<S, P>, InvalidPath<unknown>>;

/** A key that holds `undefined` is there, and so it is swapped. Only `strictWrites` minds that. */
type Leaving<S, P> = IsStrict extends true ? FocusAt<S, P> : Moving<S, P>;
