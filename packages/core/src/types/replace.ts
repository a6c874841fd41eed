import type { Differing, Matching } from './filter';
import type { Hints } from './hints';
import type { KeyRenamed, Renaming } from './key-renamed';
import type { Alike, GlobKeys, IsOne, NamedKeys, Overlaps } from './keys';
import type { Segment, Segments } from './parse';
import type { Shown, ValidPath } from './path';
import type { Adapted, Flat, IsOpaque, Leaf } from './shapes';
import type { IsWide } from './tokens';
import type { Follow, IsDynamic, Stuck } from './trail';
import type { CreatingSegments } from './writes/creation';

// The types that `transform` and `assoc` leave. `Write` is `[the new type, whether it creates]`.

/** `S` with `New` at `P`, where `P` is present. */
export type Transformed<S, P, New> = Replaced<S, P, [New, false]>;

/** `S` with `New` at `P`, which is created where it is absent. */
export type Associated<S, P, New> = Replaced<S, P, [New, true]>;

/** `rename` writes no one type: each value that its segments reach has a key renamed. */
type Write = [type: unknown, creates: boolean, renaming?: Renaming];

/** The type that is expected of the result must not be taken for the data's, hence `Shown`. */
type Replaced<S, P, W extends Write> = P extends unknown
  ? IsDynamic<P> extends true
    ? unknown
    : Shown<With<S, Segments<P>, W>>
  : never;

/** `ValidPath`, except that the last key of an object may be new. */
export type OpenPath<S, P> = [P] extends [never]
  ? P
  : P extends unknown
    ? [Follow<S, P>, Segments<P>] extends [
        Stuck<infer At extends Segment, infer In>,
        readonly [...unknown[], infer Last],
      ]
      ? [At, At, NonNullable<In>] extends [Last, ['key', string | symbol, unknown], object]
        ? [NonNullable<In>] extends [Leaf | Iterable<unknown>]
          ? ValidPath<S, P>
          : P | Extract<Hints<P, At, In>, string>
        : ValidPath<S, P>
      : ValidPath<S, P>
    : never;

/** `T` with the write made at the end of the segments. */
export type With<T, List, W extends Write> = List extends readonly [
  infer Next extends Segment,
  ...infer Rest,
]
  ? Next[0] extends 'descent'
    ? unknown
    : IsOpaque<T> extends true
      ? T
      : Next[0] extends 'stop' | 'present'
        ? T extends null | undefined
          ? T
          : With<T, Rest, W>
        : Member<T, OneKey<Next>, Rest, W>
  : W[2] extends Renaming
    ? KeyRenamed<T, W[2]>
    : W[0];

/** A key that is typed as a union is only one of its members, so each gives a result of its own. */
type OneKey<Next extends Segment, Key = Next[1]> = Next[0] extends 'key'
  ? Key extends unknown
    ? ['key', Key, Next[2]]
    : never
  : Next;

/** One key, in one member of a union. */
type Member<T, Next extends Segment, Rest, W extends Write> = Next extends unknown
  ? InMember<T, Next, Rest, W>
  : never;

type InMember<T, Next extends Segment, Rest, W extends Write> = T extends null | undefined
  ? [W[1], Next[0]] extends [true, 'key' | 'append']
    ? Created<T, Next, Rest, W>
    : T
  : T extends Leaf | ArrayBufferView
    ? T
    : [Adapted<T>] extends [never]
      ? Collection<T, Next, Rest, W>
      : // Only the adapter could name its collection with other children.
        Collection<Adapted<T>, Next, Rest, W> extends Adapted<T>
        ? T
        : unknown;

/** A missing parent holds only what is written. It stays missing if a later segment finds nothing. */
type Created<T, Next extends Segment, Rest, W extends Write, Inner = With<undefined, Rest, W>> =
  CreatesNothing<Rest> extends true
    ? T
    : Next extends ['key', infer Key extends string | symbol, unknown]
      ? { [_ in Key]: Inner }
      : (
          | Inner
          | (Next extends ['append', unknown, unknown] | ['key', 0, unknown] ? never : undefined)
        )[];

type CreatesNothing<Rest> = Rest extends CreatingSegments ? false : true;

type Collection<T, Next extends Segment, Rest, W extends Write> = T extends readonly unknown[]
  ? [Next[0], W[1], number extends T['length'] ? false : true] extends ['append', true, true]
    ? [IsOne<T['length']>] extends [true]
      ? [...T, With<undefined, Rest, W>]
      : (T[number] | With<undefined, Rest, W>)[]
    : { [K in keyof T]: InElement<T[K], K, Next, Rest, W> }
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Each<Value, Next, Rest, W>>
      : ReadonlyMap<Key, Each<Value, Next, Rest, W>>
    : T extends ReadonlySet<infer Value>
      ? T extends Set<Value>
        ? Set<Each<Value, Next, Rest, W>>
        : ReadonlySet<Each<Value, Next, Rest, W>>
      : Next extends ['key', infer Key, unknown]
        ? InField<T, Key, Rest, W>
        : Flat<{
            [K in keyof T]: Next[0] extends 'glob'
              ? Overlaps<K, GlobKeys<Next[1]>> extends true
                ? Each<T[K], Next, Rest, W>
                : T[K]
              : Each<T[K], Next, Rest, W>;
          }>;

/** An element of an array, or of a tuple, where a literal index names just one. */
type InElement<T, K, Next extends Segment, Rest, W extends Write> = Next extends [
  'key',
  infer Index extends string | number,
  unknown,
]
  ? [K, IsWide<Index>, `${Index}` extends `-${string}` ? false : true] extends [string, false, true]
    ? K extends `${Index}`
      ? With<T, Rest, W>
      : T
    : Each<T, Next, Rest, W>
  : Each<T, Next, Rest, W>;

/** A child that the segment may reach. Only `[*]` and a discriminant are sure to. */
type Each<T, Next extends Segment, Rest, W extends Write> = Next[0] extends 'all'
  ? With<T, Rest, W>
  : Next[0] extends 'filter'
    ? Passed<T, Next[1]> | With<Matching<T, Next[1], true>, Rest, W>
    : T | With<T, Rest, W>;

/** The members that a filter may pass over. */
type Passed<T, Any> = Any extends [infer All, ...infer Rest]
  ? Passed<All extends [[infer Keys, '=', infer Value]] ? Differing<T, Keys, Value> : T, Rest>
  : T;

/** A required key that is as `readonly` as it was. `-?` alone would take `undefined` out of `New`. */
type Assigned<T, Key extends keyof T, New, Shape = Required<Pick<T, Key>>> = {
  [_ in keyof Shape]: New;
};

type InField<
  T,
  Key,
  Rest,
  W extends Write,
  Own = IsWide<Key> extends true ? never : (Key & NamedKeys<T>) | Alike<NamedKeys<T>, Key>,
> = [Own] extends [never]
  ? true extends
      | IsWide<Key>
      | (Key extends keyof T ? true : false)
      | ([Alike<keyof T, Key>] extends [never] ? false : true)
    ? Flat<{
        [K in keyof T]: Overlaps<K, Key | Alike<keyof T, Key>> extends true
          ? T[K] | With<T[K], Rest, W>
          : T[K];
      }>
    : [W[1], CreatesNothing<Rest>] extends [true, false]
      ? Flat<T & { [_ in Key & PropertyKey]: With<undefined, Rest, W> }>
      : T
  : [W[1], CreatesNothing<Rest>] extends [true, false]
    ? Flat<
        { [K in keyof T as Exclude<K, Own>]: T[K] } & Assigned<
          T,
          Own & keyof T,
          With<T[Own & keyof T], Rest, W>
        >
      >
    : Flat<{ [K in keyof T]: K extends Own ? With<T[K], Rest, W> : T[K] }>;
