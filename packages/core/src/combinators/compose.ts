import { join, opticFor } from '../optic/optic';
import type { Chained, SourceOf, ValidChain } from '../types/chain';
import type { AnyOptic, Chain, Kind, LastFocus, Optic, OpticOf } from '../types/kinds';
import type { Target } from '../types/targets';
import type { Then, ThenAll } from '../types/writes/optics';

/**
 * Chains optics or paths left to right. The result has the weakest of their kinds.
 *
 * @param optics Optics, paths or key arrays. Each goes on from the focus of the one before it.
 * @category Compose optics
 * @example
 * ```ts
 * import { compose, find, get, select } from '@pathlens/core';
 *
 * const team = { users: [{ id: 1 }, { id: 2 }] };
 * get(team, compose(select((t) => t.users), find((user) => user.id > 1)));
 * // => { id: 2 }
 * get(team, compose('users', '[0].id')); // => 1
 * ```
 */
export function compose<S, K extends Kind, A>(a: Optic<K, S, A>): OpticOf<K, S, A>;
export function compose<S, K extends Kind, A, L extends Kind, B>(
  a: Optic<K, S, A>,
  b: Optic<L, A, B>,
): OpticOf<Then<K, L>, S, B>;
export function compose<S, K extends Kind, A, L extends Kind, B, M extends Kind, C>(
  a: Optic<K, S, A>,
  b: Optic<L, A, B>,
  c: Optic<M, B, C>,
): OpticOf<Then<Then<K, L>, M>, S, C>;
export function compose<
  S,
  K extends Kind,
  A,
  L extends Kind,
  B,
  M extends Kind,
  C,
  N extends Kind,
  D,
  const R extends readonly AnyOptic[],
>(
  a: Optic<K, S, A>,
  b: Optic<L, A, B>,
  c: Optic<M, B, C>,
  d: Optic<N, C, D>,
  ...rest: R & Chain<D, R>
): OpticOf<ThenAll<Then<Then<Then<K, L>, M>, N>, R>, S, LastFocus<D, R>>;
export function compose<S, const List extends readonly Target[]>(
  ...targets: List & ValidChain<NoInfer<SourceOf<S, List>>, List>
): Chained<S, List>;
export function compose(...optics: unknown[]): unknown {
  return opticFor(join(optics));
}
