import type { FocusAt, PathKinds, Settings, WriteCheck } from '@pathlens/core';
import type { Seen } from './focus';

// What `strictWrites` asks of the actions and reducers that are not simply one of core's writes.
// With the setting off, each of these is `unknown`.

type IsStrict = Settings extends { strictWrites: true } ? true : false;

/** Stands beside a `ValidPath`, so that with the setting off a generic function can pass one on. */
export type IfStrict<Check> = IsStrict extends true ? Check : unknown;

/** `increment` and `toggle` set a value of the focus's own type, also where there was none. */
export type ScalarCheck<S, P> = WriteCheck<'set', S, P, NonNullable<FocusAt<S, P>>>;

/** `reset` sets what the initial state has at `P`, and removes a focus that it may not have. */
export type ResetCheck<S, P> = IsStrict extends true
  ? unknown extends Emptying<S, P>
    ? WriteCheck<'set', S, P, FocusAt<S, P>>
    : Emptying<S, P>
  : unknown;

type Emptying<S, P> = PathKinds<S, P> extends 'iso' | 'lens' ? unknown : WriteCheck<'remove', S, P>;

/** What `merge` is given must pass as `assign`'s fields. `Given` is inferred from the first branch. */
export type StrictPartial<S, P, Given> = IsStrict extends true
  ? [Given] extends [never]
    ? Given
    : NoInfer<WriteCheck<'assign', S, P, AsFields<Seen<Given>>>>
  : unknown;

type AsFields<T> =
  T extends ReadonlyMap<infer Key, infer Value> ? Record<Key & PropertyKey, Value> : T;

/** A mounted reducer's result is set at one focus, but a traversal changes only those that are there. */
export type MountCheck<S, P> = IsStrict extends true
  ? WriteCheck<'traversal' extends PathKinds<S, P> ? 'modify' : 'set', S, P, FocusAt<S, P>>
  : unknown;
