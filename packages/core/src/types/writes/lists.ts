import type { IsArray, Seen } from '../shapes';
import type { Elements, Slot } from '../slots';
import type { IsWide } from '../tokens';
import type { Stop } from '../trail';
import type { WriteTrail } from './trail';
import type { AreAlike, PlacesOf } from './value';

// The rules for writes in lists.

/** The lists among the holders of the slots. */
export type Lists<Each extends Slot> = Each extends { presence: 'none' }
  ? never
  : Extract<Seen<Each['holder']>, readonly unknown[]>;

/** In brackets, the -1 of a failed search would mean the last element. */
export type FromTheEnd<S, P> = P extends string
  ? IsWide<P> extends true
    ? WriteTrail<S, P> extends { stops: (infer Each extends Stop)[] }
      ? HoleInBrackets<Each>
      : never
    : never
  : never;

type HoleInBrackets<Each extends Stop> = Each extends {
  at: readonly ['key', infer Key, `[${string}`];
}
  ? number extends Key
    ? [Lists<Each['found']>] extends [never]
      ? never
      : Each['rest'] extends []
        ? 'In [${i}], the -1 of a failed search means the last element. Write .${i}, or use a key array'
        : 'In [${i}], the -1 of a failed search means the last element. Write .${i}?. or use a key array with must(i)'
    : never
  : never;

export type ListLength<Each extends Slot> = Each extends { key: 'length' }
  ? [Lists<Each>] extends [never]
    ? never
    : 'The length of a list cannot be written. Use remove or insert'
  : never;

export type TupleLength =
  'This would change the length of a tuple. Set the whole tuple, or declare an array';

/** Adding or removing an element shifts the others, which suits a tuple only if they are all alike. */
export type ShiftedTuple<Each extends Slot> = Unshiftable<Lists<Each>>;

type Unshiftable<List> = List extends readonly unknown[]
  ? IsArray<List> extends true
    ? never
    : number extends List['length']
      ? AreAlike<PlacesOf<Elements<List, 'open', List>>> extends true
        ? never
        : TupleLength
      : TupleLength
  : never;
