import type { ChildOf } from '../../types/children';
import type { GlobKeys, IsOne, IsRequired, Overlaps, Twin } from '../../types/keys';
import type { Segment, Segments } from '../../types/parse';
import type { Path } from '../../types/path';
import type { Adapted, Flat, IsOpaque, Leaf } from '../../types/shapes';
import type { IsWide } from '../../types/tokens';
import type { IsDynamic } from '../../types/trail';
import type { Holding, Sparse } from './sparse';

// `Lists` is a union of segment lists: what is left of each target that has come this far.

/** The type that `pick` returns. An optic, or a path only known at run time, could keep anything. */
export type Picked<S, Targets, Lists = never> = Targets extends readonly [infer Next, ...infer Rest]
  ? Next extends Path
    ? Picked<S, Rest, Lists | ListOf<Next>>
    : Picked<S, Rest, Lists | Anywhere>
  : Root<S, Targets extends readonly [] ? Lists : Lists | Anywhere>;

type Anywhere = [['descent', 0, 0]];

type ListOf<P> =
  IsDynamic<P> extends true
    ? Anywhere
    : number extends Segments<P>['length' & keyof Segments<P>]
      ? Anywhere
      : WithoutStops<Segments<P>>;

type WithoutStops<List> = List extends readonly [infer Next extends Segment, ...infer Rest]
  ? Next[0] extends 'stop' | 'present'
    ? WithoutStops<Rest>
    : [Next[0], Rest] extends ['key', [['present', unknown, unknown]]]
      ? [['key', Next[1] | typeof elsewhere, Next[2]]]
      : [Next, ...WithoutStops<Rest>]
  : [];

/** A key before a last `[?]` may be left out, as one of two possible keys may. */
declare const elsewhere: unique symbol;

/** A root with no keys gives an empty object. */
type Root<S, Lists> = [] extends Lists
  ? S
  : S extends Leaf
    ? Record<string, undefined>
    : Part<S, Lists>;

type Tail<Lists> = Lists extends [unknown, ...infer Rest] ? Rest : never;

type Starting<Lists, Type, Detail = unknown> = Extract<
  Lists,
  [readonly [Type, Detail, unknown], ...unknown[]]
>;

/** What the lists keep of `T`. */
type Part<T, Lists> = [] extends Lists
  ? T
  : IsOpaque<T> extends true
    ? unknown
    : T extends Leaf
      ? never
      : [Adapted<T>] extends [never]
        ? T extends ArrayBufferView
          ? T
          : [Starting<Lists, 'descent'>] extends [never]
            ? Entered<T, Lists>
            : Entered<T, Exclude<Lists, Starting<Lists, 'descent'>>> extends infer Known
              ? [Lists] extends [Starting<Lists, 'descent'>]
                ? Sparse<T>
                : Known & Sparse<T>
              : never
        : T;

type Entered<T, Lists> = T extends
  | readonly unknown[]
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  ? Holding<T, Child<ChildOf<T>, Lists, Starting<Lists, 'all'>>>
  : Flat<
      {
        [K in keyof T as Presence<T, K, Lists> extends 'sure' ? K : never]: Field<T, K, Lists>;
      } & {
        [K in keyof T as Presence<T, K, Lists> extends 'maybe' ? K : never]?: Field<T, K, Lists>;
      }
    >;

/** A child that the `Sure` lists reach, and that each other list may. */
type Child<T, Lists, Sure, Each = Lists> = Each extends [infer Next extends Segment, ...unknown[]]
  ? Part<T, Tail<Sure | Each | Alike<Lists, Next>>>
  : never;

/** The lists whose first segment reaches the same children as `Next`. */
type Alike<Lists, Next extends Segment> = Next[0] extends 'key' | 'filter' | 'glob'
  ? Starting<Lists, Next[0], Next[1]>
  : never;

type Field<T, K extends keyof T, Lists> = Child<
  T[K],
  Reaching<Lists, K, true | false>,
  Reaching<Lists, K, true>
>;

/** The lists that reach the key `K`: for certain (`true`), or perhaps (`false`). */
type Reaching<Lists, K, Certain> = Lists extends [infer Next extends Segment, ...unknown[]]
  ? Reaches<Next, K> extends Certain
    ? Lists
    : never
  : never;

type Reaches<Next extends Segment, K> = Next[0] extends 'key'
  ? Overlaps<K, Next[1] | Twin<Next[1]>> extends true
    ? IsWide<K | Next[1]> extends true
      ? false
      : IsOne<Next[1]>
    : 'no'
  : K extends symbol
    ? 'no'
    : Next[0] extends 'glob'
      ? K extends GlobKeys<Next[1]>
        ? true
        : IsWide<K> extends true
          ? false
          : 'no'
      : Next[0] extends 'all'
        ? true
        : Next[0] extends 'filter'
          ? false
          : 'no';

/** Whether the result has the key `K`. An index signature already says that a key may be absent. */
type Presence<T, K extends keyof T, Lists> = [Reaching<Lists, K, boolean>] extends [never]
  ? 'no'
  : IsWide<K> extends true
    ? 'sure'
    : [Field<T, K, Lists>] extends [never]
      ? 'no'
      : IsRequired<T, K> extends true
        ? true extends Finds<T[K], Tail<Reaching<Lists, K, true>>>
          ? 'sure'
          : 'maybe'
        : 'maybe';

/** Whether a list keeps something of every `T`. What a wildcard runs over is always kept. */
type Finds<T, List> = List extends [infer Next extends Segment, ...infer Rest]
  ? true extends IsOpaque<T> | (T extends Leaf ? true : false)
    ? false
    : Next[0] extends 'all' | 'glob' | 'slice' | 'filter'
      ? true
      : [Next[0], IsRequired<T, Next[1]>] extends ['key', true]
        ? Finds<T[Next[1] & keyof T], Rest>
        : false
  : true;
