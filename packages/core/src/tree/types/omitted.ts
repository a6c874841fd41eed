import type { Removed } from '../../types/remove';
import type { Need } from '../../types/signatures/parts';
import type { Removable } from '../../types/writes/check';
import type { Both } from '../../types/writes/refusing';
import type { Sparse } from './sparse';

/** The type that `omit` leaves. A list that is only known at run time could name any key. */
export type Omitted<S, Targets> = Targets extends readonly [infer Next, ...infer Rest]
  ? Omitted<'needed' extends Need<Next> ? Sparse<S> : Removed<S, Next>, Rest>
  : Targets extends readonly []
    ? S
    : Sparse<S>;

/** Each target must pass as that of a `remove`. */
export type Omittable<S, Targets> = Targets extends readonly [infer Next, ...infer Rest]
  ? Both<Removable<S, Next>, Omittable<S, Rest>>
  : unknown;
