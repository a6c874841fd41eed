import type { Target, ValidPath } from '@pathlens/core';
import type { Invalid } from './focus';

// A call learns its state type `S` from where it stands. With no such context `S` stays `never`,
// and the call returns a generic function that checks the path when it is applied.

/** A path's type in a call that has a state type. */
export type InContext<S, P> = ValidPath<S, P> & ([S] extends [never] ? never : unknown);

/** A path's type in a call that has none: only its syntax can be checked. */
export type NoContext<S, P> = ValidPath<unknown, P> & ([S] extends [never] ? unknown : never);

/** `Generic` with no context. The other branch is where `S` is inferred from. */
export type Later<S, Generic, Known> = [S] extends [never] ? Generic : Known;

/** Refuses a state that `P` does not fit, when intersected with it. */
export type Fits<S, P> = [P] extends [ValidPath<S, P>]
  ? unknown
  : Invalid<['The path', P, 'does not fit; valid here:', ValidPath<S, P>]>;

/** From a value typed `Target` the compiler infers only one member; this admits the others. */
export type AnyTarget<P> = [P] extends [never]
  ? never
  : string extends ValidPath<unknown, P>
    ? Target
    : never;
