import type { FocusAt } from '@pathlens/core';
import type { PathKinds, Seen, WriteCheck } from '@pathlens/core/adapter';
import type { PartialAt } from './focus';

// What keeps the state of its type, for the actions and reducers that are not simply one of core's writes.

/** `increment` and `toggle` set a value of the focus's own type, also where there was none. */
export type ScalarCheck<S, P> = WriteCheck<'set', S, P, NonNullable<FocusAt<S, P>>>;

/** What `merge` takes, if `Given` passes as `assign`'s fields. That is inferred from the first branch. */
export type Mergeable<S, P, Given> = [Given] extends [never]
  ? Given
  : NoInfer<UnlessRefused<PartialAt<S, P>, WriteCheck<'assign', S, P, AsFields<Seen<Given>>>>>;

/** A refusal stands alone, since the compiler would cut its message out of an intersection. */
type UnlessRefused<T, Check> = unknown extends Check ? T : Check;

type AsFields<T> =
  T extends ReadonlyMap<infer Key, infer Value> ? Record<Key & PropertyKey, Value> : T;

/** A mounted reducer's result is set at one focus, but a traversal changes only those that are there. */
export type MountCheck<S, P> = WriteCheck<
  'traversal' extends PathKinds<S, P> ? 'modify' : 'set',
  S,
  P,
  FocusAt<S, P>
>;
