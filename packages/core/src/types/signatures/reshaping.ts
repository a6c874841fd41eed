import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { Accepted, CanHold, ElementAt, Moving } from '../lists';
import type { FocusAt, KeyAt, Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Associated, OpenPath, Transformed } from '../replace';
import type { Receiving, Removable, Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { Unfrozen } from '../unfrozen';
import type { Annotated, AsOptic, IfUndeclared } from './parts';
import type { Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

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
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Outcome<S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>
      | NotATarget<P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | object, const V, S = never>(
    position: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'insert', P, Unfrozen<V>, unknown, never, S>;
}

interface MoveCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    const To extends Target = Target,
    B = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    from: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    to: (ValidPath<S, To> | AsOptic<WritableKind, S, B, To>) &
      NoInfer<CanHold<B | Accepted<S, To>, A | Moving<S, P>> & Receiving<S, P, To>>,
  ): Outcome<Removed<S, P>, Text, From, P>;
  <
    S = never,
    const P extends Target | object = never,
    A = never,
    const To extends Target = never,
    B = never,
  >(
    from:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P>
      | NotATarget<P>,
    to: (InContext<S, To> | AsOptic<WritableKind, S, B, To>) &
      NoInfer<CanHold<B | Accepted<S, To>, A | Moving<S, P>> & Receiving<S, P, To>>,
  ): unknown extends S ? Writer<S> : (data: S) => Removed<S, P>;
  <const P extends Path | object, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'move', P, never, unknown, To, S>;
}

interface TransformCall {
  <
    S extends Data<Text, From, P>,
    const P extends Path,
    New,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    path: ValidPath<S, P> & Writable<S, P, 'transform'>,
    fn: Mapper<S, P, New>,
  ): Outcome<Transformed<S, P, New>, Text, From, P>;
  <const P extends Path | object, New, S = never>(
    path: (InContext<S, P> & Writable<S, P, 'transform'>) | NotATarget<P>,
    fn: Mapper<S, P, New>,
  ): (data: S) => Transformed<S, P, New>;
  <const P extends Path | object, In, New, S = never>(
    path: NoContext<S, P>,
    fn: (value: In, key: unknown) => New,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'transform', P, never, In, New, S>;
}

interface AssocCall {
  <
    S extends Data<Text, From, P>,
    const P extends Path,
    New,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    path: OpenPath<S, P> & Writable<S, P, 'assoc'>,
    value: New,
  ): Outcome<Associated<S, P, NoInfer<New>>, Text, From, P>;
  <const P extends Path | object, New, S = never>(
    path:
      | (OpenPath<S, P> & Writable<S, P, 'assoc'> & ([S] extends [never] ? never : unknown))
      | NotATarget<P>,
    value: New,
  ): (data: S) => Associated<S, P, New>;
  <const P extends Path | object, New, S = never>(
    path: NoContext<S, P>,
    value: New,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'assoc', P, never, unknown, New, S>;
}

/** The callback of `transform`. It is looked up in a tuple, so that an editor shows it and not this name. */
type Mapper<S, P, New> = [
  | ((value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => New)
  | IfUndeclared<
      S,
      P,
      never,
      Annotated<[value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>], New>
    >,
][0];
