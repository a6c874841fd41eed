import type { FocusAt, OneFocus, Path, ValidPath, ValueAt } from './path';
import type { Box, IsWide } from './tokens';
import type { IsDotted } from './trail';
import type { Writable } from './writes/check';
import type { WriteAt } from './writes/value';

// A path whose last key is a type parameter: `K`, `[K]` or `user.${K}`. It is split into that key
// and the path of its holder, and its focus is `Holder[K]`, just as for an index in plain code.
//
// Each condition that splits it always holds, so the compiler settles it although the key is open.
// Where a pattern did not match, what it infers is as wide as it can be. `S` is there only to make
// the condition wait for a call.

type OrAnything<Pattern> = Box<Pattern> | Box<unknown>;

/** `[the holder's path, the last key]`. */
type Split<S, P> = [S, Box<P>] extends [unknown, OrAnything<readonly [...infer Keys, infer Last]>]
  ? unknown[] extends Keys
    ? SplitText<S, P, ''>
    : [Keys, Last]
  : never;

type SplitText<S, Text, Done> = [S, Box<Text>] extends [
  unknown,
  OrAnything<`${infer Head}.${infer Rest}`>,
]
  ? string extends Head
    ? [Done, Done extends '' ? Text : Unwrapped<S, Text>]
    : SplitText<S, Rest, Join<Done, Head>>
  : never;

/** `K` for `${K}`. */
type Unwrapped<S, Text> = [S, Box<Text>] extends [unknown, OrAnything<`${infer Key}`>]
  ? Key
  : never;

/** The path of a key in the holder at `Parent`. */
type Join<Parent, Key> = Parent extends readonly unknown[]
  ? readonly [...Parent, Key]
  : Parent extends ''
    ? Key & string
    : `${Parent & string}.${Key & string}`;

/** The path of the holder, without the `?` of a `?.` before the last key. */
type HolderPath<S, P> = Split<S, P>[0] extends `${infer Parent}?` ? Parent : Split<S, P>[0];

type Holder<S, P> = NonNullable<FocusAt<S, HolderPath<S, P>>>;

/** The declared type at the last key. */
export type KeyedFocus<S, P> = Holder<S, P>[Split<S, P>[1] & keyof Holder<S, P>];

/** `undefined` if the holder can be missing, or is a record. */
export type KeyedAbsence<S, P> = [
  Extract<ValueAt<S, HolderPath<S, P>>, null | undefined>,
  IsWide<keyof Holder<S, P>>,
] extends [never, false]
  ? never
  : undefined;

type Use = 'get' | 'set' | 'modify';

/** Whether the path fits, for each key that the constraint of its last key allows. */
export type KeyVerdict<S, P, How extends Use> = Each<
  S,
  Split<S, P>[0],
  Split<S, P>[1],
  Holder<S, P>,
  How
>;

type Each<S, Parent, Key, In, How extends Use> = Key extends keyof In
  ? IsLiteralIn<Parent, Key> extends true
    ? Verdict<S, Join<Parent, Key>, In[Key], How>
    : 'misfit'
  : 'misfit';

/** Whether a key is sure to be no syntax. */
type IsLiteralIn<Parent, Key> = Parent extends readonly unknown[]
  ? true
  : Key extends `${string}.${string}`
    ? false
    : IsDotted<Key>;

type Verdict<S, P, Value, How extends Use> = [P] extends [Path & ValidPath<S, P>]
  ? How extends 'get'
    ? unknown extends OneFocus<P>
      ? 'fits'
      : 'misfit'
    : [unknown, Value] extends [Writable<S, P, Exclude<How, 'get'>>, WriteAt<S, P>]
      ? 'fits'
      : 'misfit'
  : 'misfit';
