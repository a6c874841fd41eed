import type { Deferred, InContext, Later, NoContext, Unfrozen, Unless, Writer } from '../data-last';
import type { Accepted, CanHold, ElementAt, Moving } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Associated, OpenPath, Transformed } from '../replace';
import type { Receiving, Removable, Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Mapper, Uncallable } from './parts';

export interface ListWrites {
  /** Puts `value` into a list at each position. */
  insert: InsertCall;
  /** Takes every match of `from` out and puts them at `to`. */
  move: MoveCall;
}

export interface TypeWrites {
  /** `modify`, with a result whose type has `fn`'s result at the path. */
  transform: TransformCall;
  /** `set`, with a result whose type has the value's type at the path. The last key may be new. */
  assoc: AssocCall;
}

interface InsertCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): S;
  <S = never, const P extends Target = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Writer<S>;
  <const P extends Path, const V, S = never>(
    position: NoContext<S, P>,
    value: V,
    ...none: Unless<S>
  ): Later<S, Deferred<'insert', P, Unfrozen<V>>>;
}

interface MoveCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never, const To extends Target = never, B = never>(
    data: S,
    from: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    to: (ValidPath<S, To> | AsOptic<WritableKind, S, B, To>) &
      NoInfer<CanHold<B | Accepted<S, To>, A | Moving<S, P>> & Receiving<S, P, To>>,
  ): Removed<S, P>;
  <
    S = never,
    const P extends Target = never,
    A = never,
    const To extends Target = never,
    B = never,
  >(
    from: (InContext<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    to: (InContext<S, To> | AsOptic<WritableKind, S, B, To>) &
      NoInfer<CanHold<B | Accepted<S, To>, A | Moving<S, P>> & Receiving<S, P, To>>,
  ): unknown extends S ? Writer<S> : (data: S) => Removed<S, P>;
  <const P extends Path, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: Unless<S>
  ): Later<S, Deferred<'move', P, never, unknown, To>>;
}

interface TransformCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Path, New>(
    data: S,
    path: ValidPath<S, P> & Writable<S, P, 'transform'>,
    fn: Mapper<S, P, New>,
  ): Transformed<S, P, New>;
  <const P extends Path, New, S = never>(
    path: InContext<S, P> & Writable<S, P, 'transform'>,
    fn: Mapper<S, P, New>,
  ): (data: S) => Transformed<S, P, New>;
  <const P extends Path, In, New, S = never>(
    path: NoContext<S, P>,
    fn: (value: In, key: unknown) => New,
    ...none: Unless<S>
  ): Later<S, Deferred<'transform', P, never, In, New>>;
}

interface AssocCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Path, New>(
    data: S,
    path: OpenPath<S, P> & Writable<S, P, 'assoc'>,
    value: New,
  ): Associated<S, P, NoInfer<New>>;
  <const P extends Path, New, S = never>(
    path: OpenPath<S, P> & Writable<S, P, 'assoc'> & ([S] extends [never] ? never : unknown),
    value: New,
  ): (data: S) => Associated<S, P, New>;
  <const P extends Path, New, S = never>(
    path: NoContext<S, P>,
    value: New,
    ...none: Unless<S>
  ): Later<S, Deferred<'assoc', P, never, unknown, New>>;
}
