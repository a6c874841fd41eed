import type { ChildOf, NextKeys } from './children';
import type { Misfit } from './filter';
import type { Overlaps } from './keys';
import type { Close, IsFew, Likely, Nearest } from './near';
import type { Segment } from './parse';
import type { Condition } from './parse-filter';
import type { Access, Leaf, Seen } from './shapes';
import type { AtKey } from './slots';
import type { Empty, IsWord, UpTo } from './tokens';

// What a path that does not fit is compared with, so that the compiler's error, and the editor's
// completions, list what would fit.

/** Nothing is assignable to this. It puts its message into the compiler's error. */
export interface InvalidPath<Message> {
  readonly '~invalid': Message;
}

export type Hints<P, At extends Segment, In> =
  true extends IsClosedTo<In, At[0]>
    ? InvalidPath<'This collection needs a container. Use the operations of its adapter, such as pathlens/effect or pathlens/immutable, or createOperations'>
    : NextPaths<P, At, In>;

/** Whether `T` is a collection that a segment of this type cannot enter. */
type IsClosedTo<T, Type> = T extends Leaf
  ? false
  : Seen<T> extends readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? false
    : [Access<Seen<T>>, Type] extends ['all', unknown] | ['named', 'key'] | [unknown, 'bad']
      ? false
      : true;

type NextPaths<P, At extends Segment, In> = P extends string
  ? Exclude<TextFor<Before<P, At[2]>, At, In>, P>
  : readonly [...KeysBefore<P, At[2]>, KeysFor<At, In>, ...unknown[]];

type KeysFor<At extends Segment, In> = [LiteralKeys<In>] extends [never]
  ? NextKeys<In> | FindsNothing<In>
  : Likely<LiteralKeys<In>, At[1]> | Exclude<NextKeys<In>, LiteralKeys<In>>;

type FindsNothing<In> = InvalidPath<['This segment finds nothing in', In]>;

type TextFor<Parent extends string, At extends Segment, In> = At extends readonly [
  'key',
  `${infer Key}!`,
  unknown,
]
  ? InvalidPath<`A ! stands only after a bracket. Write ${IsWord<Key> extends true ? `[${Key}]` : `["${Key}"]`}!`>
  : At[0] extends 'bad'
    ? Continued<Parent, At[2], In> | InvalidPath<At[1]>
    : At[0] extends 'filter'
      ? FilterFault<ChildOf<In>, At[1]>
      : [LiteralKeys<In>] extends [never]
        ? Continued<Parent, At[2], In> | Indexed<Parent, In> | FindsNothing<In>
        : KeyHints<Parent, In, At[1]>;

/** The likely keys as paths. The compiler would cut short a long list that holds no close one. */
type KeyHints<Parent extends string, In, Typed, Keys = LiteralKeys<In>> = [
  IsFew<Keys>,
  Close<Keys, Typed>,
] extends [false, never]
  ? InvalidPath<['There is no key', Typed, 'among', Keys]>
  : `${Spelled<Parent, Likely<Keys, Typed>> | Indexed<Parent, In>}`;

/** The ways to go on with a segment that is half typed. */
type Continued<Parent extends string, Text, In> = Text extends '' | '[' | '[]'
  ? TextHints<Parent, In>
  : Text extends `[${infer Inner}`
    ? FilterKeys<`${Parent}[`, UpTo<Inner, ']'>, ChildOf<In>>
    : never;

/** The keys that can stand where the last condition of a filter has been begun. */
type FilterKeys<Done extends string, Text, Element> = Text extends `${infer Head}&&${infer Rest}`
  ? FilterKeys<`${Done}${Head}&&`, Rest, Element>
  : Text extends `${infer Head}||${infer Rest}`
    ? FilterKeys<`${Done}${Head}||`, Rest, Element>
    : Text extends ` ${infer Rest}`
      ? FilterKeys<`${Done} `, Rest, Element>
      : Text extends `${string}${'=' | '<' | '>'}${string}`
        ? never
        : Text extends `${infer Key}.${infer Rest}`
          ? FilterKeys<`${Done}${Key}.`, Rest, AtKey<Element, Key>['value']>
          : `${Done}${Likely<LiteralKeys<Element>, Text> & string}`;

/** Says whether a condition's key or its value is wrong, and what would fit. */
type FilterFault<Element, Any, C = Misfit<Element, Any>> = [C] extends [never]
  ? InvalidPath<['This filter cannot match', Element]>
  : C extends Condition
    ? ConditionFault<Element, C[0], C>
    : never;

type ConditionFault<T, Keys, C extends Condition, Name = '@'> = Keys extends [
  infer Key,
  ...infer Rest,
]
  ? AtKey<T, Key>['presence'] extends 'none'
    ? InvalidPath<
        [
          "The filter's key",
          Key,
          'is not there; try',
          [LiteralKeys<T>] extends [never] ? '@' : Nearest<LiteralKeys<T>, Key>,
        ]
      >
    : ConditionFault<AtKey<T, Key>['value'], Rest, C, Key>
  : [C[2], Overlaps<`${C[2] & (number | boolean | null)}`, T>] extends [
        number | boolean | null,
        true,
      ]
    ? InvalidPath<["The filter's value", C[2], 'needs quotes, because', Name, 'holds', T]>
    : InvalidPath<["The filter's value", C[2], 'cannot match, because', Name, 'holds', T]>;

/** The text before the segment that starts `Rest`, without its dot. */
type Before<P, Rest> = P extends `${infer Text}${Rest & string}`
  ? Text extends `${infer Parent}.`
    ? Parent extends `${string}?`
      ? Text
      : Parent
    : Text
  : '';

type KeysBefore<P, Index, Done extends unknown[] = []> = Done['length'] extends Index
  ? Done
  : P extends readonly [infer Key, ...infer Rest]
    ? KeysBefore<Rest, Index, [...Done, Key]>
    : Done;

/** `IsWide` is written out here, because it runs for each of what may be a thousand keys. */
type LiteralKeys<T> =
  NextKeys<T> extends infer Key
    ? Key extends string
      ? Empty extends Record<Key, true>
        ? never
        : `${Key}`
      : never
    : never;

/** Each way to go on from `Parent`, which ends in a `T`. */
export type TextHints<
  Parent extends string,
  T,
> = `${Spelled<Parent, LiteralKeys<T>> | Indexed<Parent, T>}`;

type Indexed<Parent extends string, T> = T extends Leaf
  ? never
  : Seen<T> extends readonly unknown[]
    ? `${Parent}[0]` | `${Parent}[*]`
    : never;

export type Spelled<Parent extends string, Key> = Key extends string
  ? Key extends '' | `${string}${'.' | '[' | ']' | '*'}${string}` | `${string}?`
    ? `${Parent}["${Key}"]`
    : Parent extends '' | `${string}?.`
      ? `${Parent}${Key}`
      : `${Parent}.${Key}`
  : never;
