import type { Fits, IfKnown } from '../../types/data-last';
import type { ValidTargets } from '../../types/targets';
import type { Merged } from './merged';
import type { Omittable, Omitted } from './omitted';
import type { Picked } from './picked';
import type { Pruned, Sparse } from './sparse';

// As in types/data-last.ts: `S` comes from where the call stands, or stays `never`.

export type TargetsInContext<S, T> = ValidTargets<S, T> & IfKnown<S>;

export type TargetsWithoutContext<S, T> = ValidTargets<unknown, T> &
  ([S] extends [never] ? unknown : never);

type AllFit<S, T> = T extends readonly [infer P, ...infer Rest]
  ? Fits<S, P> & AllFit<S, Rest>
  : unknown;

/**
 * What `pick`, `omit`, `merge` and `prune` return when they are given neither the data nor its type. You do
 * not write this type; it is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * import { type DeferredTree, pick } from '@pathlens/core/tree';
 *
 * const idOnly = pick(['id']);
 * const use = (step: DeferredTree<'pick', readonly ['id']>) =>
 *   step({ id: 1, n: 2 });
 * use(idOnly); // => { id: 1 }
 * ```
 */
export type DeferredTree<Name extends 'pick' | 'omit' | 'merge' | 'prune', T> = <S>(
  data: S &
    (Name extends 'merge' | 'prune' ? unknown : AllFit<S, T>) &
    (Name extends 'omit' ? Omittable<S, T> : unknown),
) => {
  pick: Picked<S, T>;
  omit: Omitted<S, T>;
  merge: Merged<S, T, 'all', 'replace'>;
  prune: T extends true ? Sparse<S> : Pruned<S>;
}[Name];
