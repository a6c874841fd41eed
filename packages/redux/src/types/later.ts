import type { Target, ValidPath } from '@pathlens/core';

// A call learns its state type `S` from where it stands. With no such context `S` stays `never`,
// and the call returns a generic function that checks the path when it is applied.

/** `Generic` with no context. The other branch is where `S` is inferred from. */
export type Later<S, Generic, Known> = [S] extends [never] ? Generic : Known;

/** From a value typed `Target` the compiler infers only one member; this admits the others. */
export type AnyTarget<P> = [P] extends [never]
  ? never
  : string extends ValidPath<unknown, P>
    ? Target
    : never;
