import type { InvalidPath, Spelled, TextHints } from './hints';
import type { FocusAt, OneFocus, ValidPath } from './path';
import type { Adapted, IsOpaque, Leaf } from './shapes';
import type { Slot } from './slots';
import type { Escaped, IsWide } from './tokens';
import type { Follow, Trail } from './trail';
import type { Creation, Risk } from './writes/creation';
import type { WriteTrail } from './writes/trail';
import type { WriteAt } from './writes/value';

/** Whether a place holds a `V`. One that may be left out does. */
type Holds<Focus, V> = [Exclude<Focus, undefined>] extends [V]
  ? [Focus] extends [undefined]
    ? undefined extends V
      ? true
      : false
    : true
  : false;

/** Whether any `V` can be written at a place. With `unknown`, nothing is asked of it. */
type TakesAny<Focus, V> = unknown extends V
  ? true
  : [Exclude<V, undefined>] extends [Focus]
    ? true
    : false;

/**
 * `P`, if it is path text for one place in `S` that holds a `V`, and otherwise an error that says
 * what is there. It is always a string. Use it for the name of a form field.
 * `PathTo<S, P, V, null>` also takes a place that may hold null.
 *
 * @example
 * ```ts
 * import { fieldAt, get, type PathTo } from '@pathlens/core';
 *
 * const textOf = <S, P extends string>(form: S, name: PathTo<S, P, string>) =>
 *   get(form, fieldAt(name));
 *
 * textOf({ city: 'Riga', zip: 1010 }, 'city'); // => 'Riga'
 * // @ts-expect-error: zip holds a number
 * textOf({ city: 'Riga', zip: 1010 }, 'zip');
 * ```
 */
export type PathTo<
  S,
  P extends string,
  V,
  Unset extends null | undefined = undefined,
> = P extends unknown
  ? [FieldFault<S, P, V, Unset>] extends [never]
    ? P
    : FieldFault<S, P, V, Unset> & string
  : never;

/** What is wrong with `P`, or `never`. */
type FieldFault<S, P extends string, V, Unset> =
  Follow<S, P> extends Trail
    ? unknown extends OneFocus<P>
      ? [Holds<FocusAt<S, P>, V | Unset>, TakesAny<WriteAt<S, P>, V>] extends [true, true]
        ? Unwritable<S, P, V>
        :
            | InvalidPath<[P, 'holds', FocusAt<S, P>, 'and not', V]>
            | (P extends '' ? TextHints<'', S> : never)
      : InvalidPath<[P, 'can match many places, and a field is one']>
    : ValidPath<S, P>;

/** `fieldAt` creates missing parents as `set` does, but never an element of a list. */
type Unwritable<S, P, V> = unknown extends V
  ? never
  : WriteTrail<S, P> extends Trail<Slot, infer Stops>
    ? Creation<Stops, Exclude<Risk, 'element'>> extends infer Advice extends string
      ? Advice extends unknown
        ? InvalidPath<Advice>
        : never
      : never
    : never;

/**
 * Every path in `S` to one place that holds a `V`, up to `Depth` segments. Use it for a list of
 * columns or the keys of a map of errors.
 *
 * @example
 * ```ts
 * import { get, type Paths } from '@pathlens/core';
 *
 * const row = { id: 7, owner: { name: 'Ada' } };
 * const columns: Paths<typeof row>[] = ['id', 'owner.name'];
 * columns.map((column) => get(row, column)); // => [7, 'Ada']
 * ```
 */
export type Paths<S, V = unknown, Depth extends number = 4> =
  Extract<PlacesBelow<S, '', [], Depth>, [string, unknown]> extends infer Each
    ? Each extends [infer Text extends string, infer Focus]
      ? unknown extends V
        ? Text
        : Holds<IsWide<Text> extends true ? Focus : FocusAt<S, Text>, V> extends true
          ? Text
          : never
      : never
    : never;

/** `[path, type]` for each place below a `T` that stands at `Parent`. */
type PlacesBelow<T, Parent extends string, Level extends 0[], Depth> = Level['length'] extends Depth
  ? never
  : IsOpaque<T> extends true
    ? never
    : PlacesIn<T, Parent> extends infer Each
      ? Each extends [infer Text extends string, infer Focus]
        ? Each | PlacesBelow<Focus, Text, [...Level, 0], Depth>
        : never
      : never;

type PlacesIn<T, Parent extends string> = T extends
  | Leaf
  | RegExp
  | Promise<unknown>
  | ArrayBufferView
  | ReadonlySet<unknown>
  ? never
  : [Adapted<T>] extends [never]
    ? T extends readonly unknown[]
      ? number extends T['length']
        ? [`${Parent}[${number}]`, T[number]]
        : { [K in keyof T]: [`${Parent}[${K & string}]`, T[K]] }[number]
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Keyed<Parent, Key, Value>
        : {
            [K in keyof T]-?: T[K] extends (...args: never) => unknown
              ? never
              : Keyed<Parent, K, T[K]>;
          }[keyof T]
    : PlacesIn<Adapted<T>, Parent>;

type Keyed<Parent extends string, Key, Value> = Key extends string | number
  ? IsWide<Key> extends true
    ? [Key extends string ? `${Parent}["${Escaped}"]` : `${Parent}[${number}]`, Value]
    : [Spelled<Parent, `${Key}`>, Value]
  : never;
