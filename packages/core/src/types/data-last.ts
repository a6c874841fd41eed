import type { TakesFields } from './assigned';
import type { InvalidPath } from './hints';
import type { CanHold, CanLand, CanMove, CanSwap, ElementAt } from './lists';
import type { FocusAt, IsUndeclared, ValidPath } from './path';
import type { Renamable } from './renamed';
import type { OpenPath } from './replace';
import type { Results } from './results';
import type { OpticShape, Target } from './targets';
import type { Follow, Stuck } from './trail';
import type { AssignableLater } from './writes/assign';
import type { Removable, Writable } from './writes/check';
import type { Both } from './writes/refusing';
import type { Rediscriminated } from './writes/value';
import type { WriteCheck } from './writes/write-check';

// A data-last call learns its source type `S` from where it stands, as in `pipe`. With no such
// context `S` stays `never`, and the call returns a generic function that checks when applied.

/** A path's type in a call that has a source type. */
export type InContext<S, P> = ValidPath<S, P> &
  IfKnown<S> &
  { target: unknown; other: never }[Role<P>];

/** `never` for `never`, and otherwise `unknown`. As a lookup, it works for a type parameter too. */
export type IfKnown<S> = { known: unknown }[S extends unknown ? 'known' : never];

/** Whether a first argument is a target. A lookup by it works for a type parameter too. */
export type Role<P> = P extends Target | OpticShape ? 'target' : 'other';

/** A path's type in a call that has none: only its syntax can be checked. */
export type NoContext<S, P> = ValidPath<unknown, P> & ([S] extends [never] ? unknown : never);

/** `Generic` with no context. The other branch is where `S` is inferred from. */
export type Later<S, Generic> = [S] extends [never] ? Generic : (data: S) => never;

/**
 * What a data-last call returns when it has no source type. You do not write this type; it is
 * exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * import { type Deferred, get } from '@pathlens/core';
 *
 * const name = get('user.name');
 * const same: Deferred<'get', 'user.name'> = name;
 * same({ user: { name: 'Ada' } }); // => 'Ada'
 * ```
 */
export type Deferred<
  Name extends keyof Results<0, 0, 0>,
  P,
  Out = never,
  In = unknown,
  Given = never,
  Context = never,
> = <S>(
  // This is `Later`, moved inside. The compiler waits for the earlier steps of a `pipe` only if one
  // of an operation's signatures plainly returns a function.
  data: [Context] extends [never] ? S & Needs<S, P, Out, In, Given>[Name] : Context,
) => Results<S, P, Given>[Name];

/** Refuses data that `P` does not fit, when intersected with it. */
export type Fits<S, P> = [Extract<Follow<S, P>, Stuck>] extends [never]
  ? unknown
  : InvalidPath<['The path', P, 'does not fit; valid here:', ValidPath<S, P>]>;

/** As `Fits`, for all that each operation needs of its data. `Out` is what is written. */
interface Needs<S, P, Out, In, Given> {
  get: Fits<S, P>;
  getOr: Fits<S, P>;
  getOrThrow: Fits<S, P>;
  first: Fits<S, P>;
  getAll: Fits<S, P>;
  entries: Fits<S, P>;
  has: Fits<S, P>;
  reduce: Takes<S, P, never, In>;
  set: Both<Takes<S, P, Out, In>, WriteCheck<'set', S, P, Out>>;
  modify: Both<Takes<S, P, Out, In>, WriteCheck<'modify', S, P, Out>>;
  upsert: Both<Takes<S, P, Out, In>, WriteCheck<'set', S, P, Out>>;
  modifyAsync: Both<Takes<S, P, Out, In>, WriteCheck<'modify', S, P, Out>>;
  remove: Detachable<S, P>;
  insert: Both<Fits<S, P>, Both<Writable<S, P, 'insert'>, CanHold<ElementAt<S, P>, Out>>>;
  move: Both<Both<Detachable<S, P>, Fits<S, Given>>, CanMove<S, P, Given>>;
  moveOnto: Both<Both<Detachable<S, P>, Fits<S, Given>>, CanLand<S, P, Given>>;
  swap: Both<Both<Changeable<S, P>, Changeable<S, Given>>, CanSwap<S, P, Given>>;
  rename: Both<Detachable<S, P>, Renamable<S, P>>;
  assign: Both<Both<Fits<S, P>, TakesFields<FocusAt<S, P>, Out>>, AssignableLater<S, P, Out>>;
  transform: Both<Takes<S, P, never, In>, Writable<S, P, 'modify'>>;
  assoc: Both<[P] extends [OpenPath<S, P>] ? unknown : Fits<S, P>, Writable<S, P, 'assoc'>>;
}

type Detachable<S, P> = Both<Fits<S, P>, Removable<S, P>>;

type Changeable<S, P> = Both<Fits<S, P>, Writable<S, P, 'modify'>>;

/** As `Fits`, for a path at which `Out` is written, computed from `In`. */
export type Takes<S, P, Out, In = unknown> = Fits<S, P> &
  ([Out, FocusAt<S, P>] extends [
    FocusAt<S, P> | Rediscriminated<S, P>,
    IsUndeclared<S, P> extends true ? unknown : In,
  ]
    ? unknown
    : InvalidPath<['The value at', P, 'is', FocusAt<S, P>]>);

/**
 * The rest parameter of a signature for no context. With one, the count of arguments rules the
 * signature out, and the compiler reports the fault in the other instead of "no overload matches".
 */
export type Unless<S> = [S] extends [never] ? [] : [hasContext: never];

/**
 * What a write through an optic returns. An optic that takes any source keeps the source's type.
 * Where `S` is a type parameter, `infer` finds nothing, so the compiler sees the plain function.
 */
export type Writer<S, Result = S> = (
  unknown extends S
    ? 'any source'
    : 'one source'
) extends infer Takes
  ? Takes extends 'any source'
    ? <T>(data: T) => T
    : (data: S) => Result
  : never;
