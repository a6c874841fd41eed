import type { HKT, Kind, Kind2, Kind3, Kind4, URIS, URIS2, URIS3, URIS4 } from 'fp-ts/HKT.js';

// fp-ts has one Applicative interface for each number of type parameters. Each becomes a function
// on types here, so that `modifyF`'s signatures are written once for all of them.

/** A function from fp-ts's state `Q`, environment `R`, error `E` and value `A` to a `type`. */
export interface Effect {
  readonly Q: unknown;
  readonly R: unknown;
  readonly E: unknown;
  readonly A: unknown;
  readonly type: unknown;
}

/** Calls such a function. */
export type Of<F extends Effect, Q, R, E, A> = (F & { Q: Q; R: R; E: E; A: A })['type'];

export interface EffectHKT<F> extends Effect {
  readonly type: HKT<F, this['A']>;
}

export interface Effect1<F extends URIS> extends Effect {
  readonly type: Kind<F, this['A']>;
}

export interface Effect2<F extends URIS2> extends Effect {
  readonly type: Kind2<F, this['E'], this['A']>;
}

export interface Effect2C<F extends URIS2, E> extends Effect {
  readonly type: Kind2<F, E, this['A']>;
}

export interface Effect3<F extends URIS3> extends Effect {
  readonly type: Kind3<F, this['R'], this['E'], this['A']>;
}

export interface Effect3C<F extends URIS3, E> extends Effect {
  readonly type: Kind3<F, this['R'], E, this['A']>;
}

export interface Effect4<F extends URIS4> extends Effect {
  readonly type: Kind4<F, this['Q'], this['R'], this['E'], this['A']>;
}
