import type { Target } from '@pathlens/core';
import type { Callback, Later, NoContext, WriteCheck, Yielded } from '@pathlens/core/adapter';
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
import type { Arguments, CallbackSource, KnownWritable, OnlyPending, Result } from './targets';

/** `modifyF`, once it has its Applicative. */
export interface ModifyIn<F extends Effect> {
  <Q, R, E, S = never, const P extends Target = never, A = never>(
    target: KnownWritable<S, P, A>,
    fn: Callback<S, P, A, Of<F, Q, R, E, NoInfer<A | Yielded<S, P>>>>,
  ): unknown extends S ? <T>(source: T) => Of<F, Q, R, E, T> : (source: S) => Of<F, Q, R, E, S>;
  <const P extends Target, Q, R, E, In extends Arguments, Out, S = never>(
    target: NoContext<S, P>,
    fn: (...given: In) => Of<F, Q, R, E, Out>,
    ...none: OnlyPending<S, P>
  ): Later<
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
