import type { Removed } from '../../types/remove';
import type { Both, Removable } from '../../types/strict/checks';
import type { IsStrict } from '../../types/strict/settings';
import type { Sparse } from './sparse';

/** The type that `omit` leaves. A list that is only known at run time could name any key. */
export type Omitted<S, Targets> = Targets extends readonly [infer Next, ...infer Rest]
  ? Omitted<Removed<S, Next>, Rest>
  : Targets extends readonly []
    ? S
    : Sparse<S>;

/** With `strictWrites`, each target must pass as that of a `remove`. */
export type Omittable<S, Targets> = IsStrict extends true ? EachRemovable<S, Targets> : unknown;

type EachRemovable<S, Targets> = Targets extends readonly [infer Next, ...infer Rest]
  ? Both<Removable<S, Next>, EachRemovable<S, Rest>>
  : unknown;
