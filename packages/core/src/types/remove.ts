import type { GlobKeys, IsOne, IsRequired, Overlaps, Twin } from './keys';
import type { Segment, Segments } from './parse';
import type { Path } from './path';
import type { Adapted, Flat, IsOpaque, Leaf } from './shapes';
import type { IsWide } from './tokens';
import type { IsDynamic } from './trail';
import type { IsNeeded } from './writes/removal';
import type { EndOf } from './writes/value';

/** The type that `remove` leaves. It is `S` itself unless a required key goes. */
export type Removed<S, P> = [P] extends [never]
  ? S
  : P extends Path
    ? IsDynamic<P> extends true
      ? S
      : true extends IsNeeded<EndOf<S, P>>
        ? Without<S, Segments<P>, true>
        : S
    : S;

/** `Sure` is whether every value of `T` loses the key, or only some. */
type Without<T, List, Sure> =
  IsOpaque<T> extends true
    ? T
    : List extends readonly [infer Next extends Segment, ...infer Rest]
      ? Next[0] extends 'stop' | 'present'
        ? Without<T, Rest, Sure>
        : T extends Leaf | ArrayBufferView
          ? T
          : [Adapted<T>] extends [never]
            ? Rest extends [] | [['present', unknown, unknown]]
              ? Deleted<T, Next, Rest extends [] ? Sure : false>
              : Entered<T, Next, Rest, Sure>
            : T
      : T;

/** The keys that a segment can reach. */
export type Reached<Next extends Segment> = Next[0] extends 'key'
  ? Next[1] | Twin<Next[1]>
  : Next[0] extends 'glob'
    ? GlobKeys<Next[1]>
    : Next[0] extends 'descent' | 'append'
      ? never
      : string | number;

/** Whether the segment is sure to reach the key `K`. */
type StillSure<Next extends Segment, K, Sure> = Next[0] extends 'all'
  ? Sure
  : [Next[0], IsWide<K | Next[1]>, IsOne<Next[1]>] extends ['key', false, true]
    ? Sure
    : false;

type RequiredKeys<T> = keyof {
  [K in keyof T as IsRequired<T, K> extends true ? K : never]: 0;
};

type Dropped<T, Keys> = { [K in keyof T as Exclude<K, Keys>]: T[K] };

/** The last segment. */
type Deleted<T, Next extends Segment, Sure> = T extends readonly unknown[]
  ? T[number][] extends T
    ? T
    : T extends unknown[]
      ? T[number][]
      : readonly T[number][]
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? T
    : Extract<RequiredKeys<T>, Reached<Next>> extends infer Keys extends keyof T
      ? [Keys] extends [never]
        ? T
        : StillSure<Next, Keys, Sure> extends true
          ? Flat<Dropped<T, Keys>>
          : Flat<Dropped<T, Keys> & Partial<Pick<T, Keys>>>
      : never;

/** `T` where no child changed, so that a named type keeps its name. */
type OrSame<T, Changed> = [Changed] extends [{ [K in keyof T]: T[K] }] ? T : Changed;

/** A segment on the way to the last. */
type Entered<T, Next extends Segment, Rest, Sure> = T extends readonly unknown[]
  ? OrSame<
      T,
      {
        [K in keyof T]: Without<T[K], Rest, StillSure<Next, number, Sure>>;
      }
    >
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Without<Value, Rest, StillSure<Next, number, Sure>> extends infer Left
      ? [Left] extends [Value]
        ? T
        : T extends Map<Key, Value>
          ? Map<Key, Left>
          : ReadonlyMap<Key, Left>
      : never
    : T extends ReadonlySet<infer Member>
      ? Without<Member, Rest, StillSure<Next, number, Sure>> extends infer Left
        ? [Left] extends [Member]
          ? T
          : T extends Set<Member>
            ? Set<Left>
            : ReadonlySet<Left>
        : never
      : OrSame<
          T,
          {
            [K in keyof T]: Overlaps<K, Reached<Next>> extends true
              ? Without<T[K], Rest, StillSure<Next, K, Sure>>
              : T[K];
          }
        >;
