import type { FocusAt, KeyAt, Path, Target, WriteAt, WriteCheck } from '@pathlens/core';
import type { URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT.js';
import type {
  Applicative,
  Applicative1,
  Applicative2,
  Applicative2C,
  Applicative3,
  Applicative3C,
  Applicative4,
} from 'fp-ts/lib/Applicative.js';
import type {
  Effect,
  Effect1,
  Effect2,
  Effect2C,
  Effect3,
  Effect3C,
  Effect4,
  EffectHKT,
  Of,
} from './effects';
import type {
  Arguments,
  CallbackSource,
  Deferred,
  KnownWritable,
  Pending,
  Result,
  Unless,
} from './targets';

/**
 * What an effect must yield. With no source type it is `never` rather than `unknown`, which
 * `E.left(error)` would take for its value type and keep in the next signature.
 */
type Written<S, P> = [S] extends [never] ? never : WriteAt<S, P>;

/** `modifyF`, once it has its Applicative. */
export interface ModifyIn<F extends Effect> {
  <Q, R, E, S = never, const P extends Target = never, A = never>(
    target: KnownWritable<S, P, A>,
    fn: (
      value: NoInfer<A | FocusAt<S, P>>,
      key: NoInfer<KeyAt<S, P>>,
    ) => Of<F, Q, R, E, NoInfer<A | Written<S, P>>>,
  ): unknown extends S ? <T>(source: T) => Of<F, Q, R, E, T> : (source: S) => Of<F, Q, R, E, S>;
  <const P extends Path, Q, R, E, In extends Arguments, Out, S = never>(
    target: Pending<S, P>,
    fn: (...given: In) => Of<F, Q, R, E, Out>,
    ...none: Unless<S>
  ): Deferred<
    S,
    <T>(
      source: CallbackSource<T, P, In, Out> & WriteCheck<'modify', T, P, Result<In, Out>>,
    ) => Of<F, Q, R, E, T>
  >;
}

export interface ModifyF {
  <F extends URIS4>(applicative: Applicative4<F>): ModifyIn<Effect4<F>>;
  <F extends URIS3>(applicative: Applicative3<F>): ModifyIn<Effect3<F>>;
  <F extends URIS3, E>(applicative: Applicative3C<F, E>): ModifyIn<Effect3C<F, E>>;
  <F extends URIS2>(applicative: Applicative2<F>): ModifyIn<Effect2<F>>;
  <F extends URIS2, E>(applicative: Applicative2C<F, E>): ModifyIn<Effect2C<F, E>>;
  <F extends URIS>(applicative: Applicative1<F>): ModifyIn<Effect1<F>>;
  <F>(applicative: Applicative<F>): ModifyIn<EffectHKT<F>>;
}
