import type { Deferred, InContext, Later, NoContext, Unfrozen, Unless, Writer } from '../data-last';
import type { FocusAt, NewValue, Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Removable, StrictValue, Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable, Update } from './parts';

export interface Writes {
  /** Writes `value` at every focus, creating what is missing. */
  set: SetCall;
  /** Maps each present focus. */
  modify: ModifyCall;
  /** Maps each focus, passing an absent one as `undefined` and creating it. */
  upsert: UpsertCall;
  /** Deletes every focus. */
  remove: RemoveCall;
  /** `modify` with promises that run concurrently. */
  modifyAsync: ModifyAsyncCall;
}

interface SetCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    value: NoInfer<A | StrictValue<S, P, NewValue<S, P>>>,
  ): S;
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    value: NoInfer<A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path, const V, S = never>(
    target: NoContext<S, P>,
    value: V,
    ...none: Unless<S>
  ): Later<S, Deferred<'set', P, Unfrozen<V>>>;
}

interface ModifyCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | StrictValue<S, P, NewValue<S, P>>>,
  ): S;
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: Unless<S>
  ): Later<S, Deferred<'modify', P, Out, In>>;
}

interface UpsertCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | StrictValue<S, P, NewValue<S, P>>>,
  ): S;
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In | undefined, key: unknown) => Out,
    ...none: Unless<S>
  ): Later<S, Deferred<'upsert', P, Out, In | undefined>>;
}

interface RemoveCall {
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
  ): (data: S) => Removed<S, P>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
  ): Removed<S, P>;
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'remove', P>>;
}

interface ModifyAsyncCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<
      S,
      P,
      A,
      A | FocusAt<S, P>,
      A | StrictValue<S, P, NewValue<S, P>> | PromiseLike<A | StrictValue<S, P, NewValue<S, P>>>
    >,
  ): Promise<S>;
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<
      S,
      P,
      A,
      A | FocusAt<S, P>,
      A | StrictValue<S, P, NewValue<S, P>> | PromiseLike<A | StrictValue<S, P, NewValue<S, P>>>
    >,
  ): (data: S) => Promise<S>;
  <const P extends Path, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: Unless<S>
  ): Later<S, Deferred<'modifyAsync', P, Awaited<Out>, In>>;
}
