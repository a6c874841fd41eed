import type { Unfrozen } from '../unfrozen';
import type { StrictFieldsLater } from './assign';
import type { Both, Faulted, Receiving, Refusing, Taking, Writable } from './checks';
import type { FollowWrite } from './follow-write';
import type { WriteMode } from './outcomes';
import type { IsStrict } from './settings';

/**
 * For an adapter's own writers: `unknown` if `strictWrites` is off or accepts a write that must leave
 * an `S`, and otherwise a type that nothing has, with the reason. Intersect a parameter with it.
 *
 * `Given` is the type of what is written. For `'assign'` that is the fields, for `'append'` an item
 * that is added to the list at `P`, and for `'move'` the path of the destination.
 *
 * @example
 * ```ts
 * import { set, type ValidPath, type WriteCheck } from '@pathlens/core';
 *
 * const clear = <S, P extends string>(
 *   data: S,
 *   path: ValidPath<S, P> & WriteCheck<'set', S, P, null>,
 * ) => set(data as unknown, path as string, null) as S;
 *
 * clear({ id: 1 as number | null }, 'id'); // => { id: null }
 * ```
 */
export type WriteCheck<
  How extends WriteMode | 'assign' | 'append' | 'move',
  S,
  P,
  Given = never,
> = IsStrict extends true
  ? How extends WriteMode
    ? Both<Writable<S, P, How>, Taking<FollowWrite<S, P, How>, Given>>
    : How extends 'assign'
      ? StrictFieldsLater<S, P, Unfrozen<Given>>
      : How extends 'append'
        ? Both<Refusing<Faulted<S, P, 'set', AfterLast<S, P>>>, Taking<AfterLast<S, P>, Given>>
        : Both<Writable<S, P, 'remove'>, Receiving<S, P, Given>>
  : unknown;

type AfterLast<S, P> = FollowWrite<S, P, 'set', [['append', 0, 0]]>;
