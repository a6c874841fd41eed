import type { Removed } from '../../types/remove';
import type { Sparse } from './sparse';

/** The type that `omit` leaves. A list that is only known at run time could name any key. */
export type Omitted<S, Targets> = Targets extends readonly [infer Next, ...infer Rest]
  ? Omitted<Removed<S, Next>, Rest>
  : Targets extends readonly []
    ? S
    : Sparse<S>;
