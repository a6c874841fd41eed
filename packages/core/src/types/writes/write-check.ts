import type { InvalidPath } from '../hints';
import type { Accepted, CanMove } from '../lists';
import type { Box } from '../tokens';
import type { IsDynamic } from '../trail';
import type { Unfrozen } from '../unfrozen';
import type { AssignableLater } from './assign';
import type { FaultOn, Writable, WriteMode } from './check';
import type { Both, Refusing } from './refusing';
import type { WholeTrail } from './trail';
import type { EndOf, Mixed, PlacesOf, SlotsAtEnd, ValueFor } from './value';

/**
 * For an adapter's own writers: `unknown` if a write is sure to leave an `S`, and otherwise a type
 * that nothing has, with the reason. Intersect a parameter with it.
 *
 * `Given` is the type of what is written. For `'assign'` that is the fields, for `'append'` an item
 * that is added to the list at `P`, and for `'move'` the path of the destination.
 *
 * @category Adapters
 * @example
 * ```ts
 * import { set, unchecked, type ValidPath } from '@pathlens/core';
 * import type { WriteCheck } from '@pathlens/core/adapter';
 *
 * const clear = <S, P extends string>(
 *   data: S,
 *   path: ValidPath<S, P> & WriteCheck<'set', S, P, null>,
 * ) => set(data as unknown, unchecked(path as string), null) as S;
 *
 * clear({ id: 1 as number | null }, 'id'); // => { id: null }
 * ```
 */
export type WriteCheck<
  How extends WriteMode | 'assign' | 'append' | 'move',
  S,
  P,
  Given = never,
> = How extends 'insert'
  ? Both<
      Writable<S, P, How>,
      Box<Given> extends Box<Accepted<S, P>> ? unknown : Taking<PlacesOf<EndOf<S, P>>, Given>
    >
  : How extends WriteMode
    ? Both<Writable<S, P, How>, Taking<PlacesOf<EndOf<S, P>>, Given>>
    : How extends 'assign'
      ? AssignableLater<S, P, Unfrozen<Given>>
      : How extends 'append'
        ? true extends IsDynamic<P>
          ? Writable<S, P>
          : Appending<WholeTrail<S, P, [['append', 0, '[+]']]>, Given>
        : Both<Writable<S, P, 'remove'>, CanMove<S, P, Given>>;

type Appending<Result, Given> = Both<
  Refusing<FaultOn<Result, 'set'>>,
  Taking<PlacesOf<SlotsAtEnd<Result>>, Given>
>;

/** Refuses a value of type `Given` that does not fit every place. */
type Taking<Places, Given> =
  Box<Given> extends Box<ValueFor<Places, string>> ? unknown : InvalidPath<Mixed<Places>>;
