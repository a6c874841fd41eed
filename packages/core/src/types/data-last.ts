import type { TakesFields } from './assigned';
import type { InvalidPath } from './hints';
import type { Accepted, CanHold, CanLand, ElementAt, Moving } from './lists';
import type { FocusAt, IsUndeclared, Rediscriminated, ValidPath } from './path';
import type { Renamable } from './renamed';
import type { OpenPath } from './replace';
import type { Results } from './results';
import type { WritableLater } from './strict/data-last';
import type { CanSwap } from './swapped';
import type { OpticShape, Target } from './targets';
import type { Follow, Stuck } from './walk';

// A data-last call learns its source type `S` from where it stands, as in `pipe`. With no such
// context `S` stays `never`, and the call returns a generic function that checks when applied.

/** A path's type in a call that has a source type. */
export type InContext<S, P> = ValidPath<S, P> &
  ([S] extends [never] ? never : unknown) &
  { target: unknown; other: never }[Role<P>];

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
  data: [Context] extends [never]
    ? S & Needs<Name, S, P, Out, In, Given> & WritableLater<Name, S, P, Out, Given>
    : Context,
) => Results<S, P, Given>[Name];

/** Refuses data that `P` does not fit, when intersected with it. */
export type Fits<S, P> = [Extract<Follow<S, P>, Stuck>] extends [never]
  ? unknown
  : InvalidPath<['The path', P, 'does not fit; valid here:', ValidPath<S, P>]>;

/** As `Fits`, for all that an operation needs of its data. */
type Needs<Name, S, P, Out, In, Given> = Name extends 'assoc'
  ? [P] extends [OpenPath<S, P>]
    ? unknown
    : Fits<S, P>
  : Name extends 'move'
    ? Fits<S, P> & Fits<S, Given> & CanHold<Accepted<S, Given>, Moving<S, P>>
    : Name extends 'insert'
      ? Fits<S, P> & CanHold<ElementAt<S, P>, Out>
      : Name extends 'moveOnto'
        ? Fits<S, P> & Fits<S, Given> & CanLand<S, P, Given>
        : Name extends 'swap'
          ? Fits<S, P> & Fits<S, Given> & CanSwap<S, P, Given>
          : Name extends 'rename'
            ? Fits<S, P> & Renamable<S, P>
            : Name extends 'assign'
              ? Fits<S, P> & TakesFields<FocusAt<S, P>, Out>
              : Takes<S, P, Out, In>;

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

/** What a write through an optic returns. An optic that takes any source keeps the source's type. */
export type Writer<S> = unknown extends S ? <T>(data: T) => T : (data: S) => S;
