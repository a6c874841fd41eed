import type { Children, Hit, Leaf, Seen } from './children';
import type { Segment } from './parse';
import type { IsWide } from './tokens';

// What a path that does not fit is compared with, so that the compiler's error, and the editor's
// completions, list what would fit.

/** Nothing is assignable to this. It puts its message into the compiler's error. */
export interface InvalidPath<Message> {
  readonly '~invalid': Message;
}

export type Hints<P, At extends Segment, In> = P extends string
  ? TextHints<Before<P, At[2]>, In> | Explained<At, In>
  : readonly [...KeysBefore<P, At[2]>, NextKeys<In> | Explained<At, In>, ...unknown[]];

type Explained<At extends Segment, In> = At[0] extends 'bad'
  ? InvalidPath<At[1]>
  : At[0] extends 'filter'
    ? InvalidPath<['This filter cannot match', Extract<Children<In>, Hit>[0]]>
    : [LiteralKeys<In>] extends [never]
      ? InvalidPath<['This segment finds nothing in', In]>
      : never;

/** The text before the segment that starts `Rest`, without its dot. */
type Before<P, Rest> = P extends `${infer Text}${Rest & string}`
  ? Text extends `${infer Parent}.`
    ? Parent extends `${string}?`
      ? Text
      : Parent
    : Text
  : '';

type KeysBefore<P, Index, Done extends unknown[] = []> = `${Done['length']}` extends Index
  ? Done
  : P extends readonly [infer Key, ...infer Rest]
    ? KeysBefore<Rest, Index, [...Done, Key]>
    : Done;

type NextKeys<T> = Extract<Children<T>, Hit>[1];

type LiteralKeys<T> =
  NextKeys<T> extends infer Key
    ? Key extends string
      ? IsWide<Key> extends true
        ? never
        : Key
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

type Spelled<Parent extends string, Key> = Key extends string
  ? Key extends '' | `${string}${'.' | '[' | ']' | '*'}${string}` | `${string}?`
    ? `${Parent}["${Key}"]`
    : Parent extends '' | `${string}?.`
      ? `${Parent}${Key}`
      : `${Parent}.${Key}`
  : never;
