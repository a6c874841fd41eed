import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { FocusAt, NewValue, Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Removable, StrictValue, Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { Unfrozen } from '../unfrozen';
import type { ModifyByKey, SetByKey } from './generic-key';
import type { AsOptic, Update } from './parts';
import type { Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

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

interface SetCall extends SetByKey {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    value: NoInfer<A | StrictValue<S, P, NewValue<S, P>>>,
  ): Outcome<S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | NotATarget<P>,
    value: NoInfer<A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path | object, const V, S = never>(
    target: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'set', P, Unfrozen<V>, unknown, never, S>;
}

interface ModifyCall extends ModifyByKey {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Outcome<S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path | object, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modify', P, Out, In, never, S>;
}

interface UpsertCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Outcome<S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | StrictValue<S, P, NewValue<S, P>>>,
  ): Writer<S>;
  <const P extends Path | object, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In | undefined, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'upsert', P, Out, In | undefined, never, S>;
}

interface RemoveCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
  ): Outcome<Removed<S, P>, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P>
      | NotATarget<P>,
  ): (data: S) => Removed<S, P>;
  <const P extends Path | object, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'remove', P, never, unknown, never, S>;
}

interface ModifyAsyncCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    fn: Update<
      S,
      P,
      A,
      A | FocusAt<S, P>,
      A | StrictValue<S, P, NewValue<S, P>> | PromiseLike<A | StrictValue<S, P, NewValue<S, P>>>
    >,
  ): Outcome<Promise<S>, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<
      S,
      P,
      A,
      A | FocusAt<S, P>,
      A | StrictValue<S, P, NewValue<S, P>> | PromiseLike<A | StrictValue<S, P, NewValue<S, P>>>
    >,
  ): (data: S) => Promise<S>;
  <const P extends Path | object, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modifyAsync', P, Awaited<Out>, In, never, S>;
}
