import type { Child, ChildOf, Hit, IsRequired, Leaf, Seen } from '../children';
import type { Unchecked } from '../markers';
import type { Segment, Segments } from '../parse';
import type { Unnarrowed } from '../path';
import type { IsWide } from '../tokens';
import type { IsDynamic } from '../walk';
import type { IsReadonly, IsReplaced, Unmarked } from './in-place';
import type { AreAlike, Common, MayBeAbsent, Mode, Place, ReadsWider, Refused } from './outcomes';
import type { CanCreate } from './parents';
import type { Creates, Elements, IsArray, Slot, Slots } from './slots';

/**
 * The outcomes of a write in an `S`, at `P` and then the segments of `More`. An optic carries its
 * own checks: `never`.
 */
export type FollowWrite<S, P, How extends Mode, More extends Segment[] = []> = P extends unknown
  ? IsDynamic<P> extends true
    ? true extends IsUntyped<Unmarked<S>[0]> | (P extends Unchecked ? true : false)
      ? Place<unknown>
      : Refused<'dynamic'>
    : P extends string | readonly unknown[]
      ? Reach<
          Unmarked<S>[0],
          [...Unnarrowed<Segments<P>>, ...More],
          [How, Unmarked<S>[1]],
          undefined
        >
      : never
  : never;

/** Whether any write leaves a `T`: `unknown`, `object`, `unknown[]`, `Record<string, unknown>`. */
type IsUntyped<T> = unknown extends T ? true : [HoldsAnything<T>] extends [true] ? true : false;

type HoldsAnything<T> = T extends Leaf
  ? false
  : [keyof T] extends [never]
    ? true
    : unknown[] extends T
      ? true
      : string extends keyof T
        ? Record<string, unknown> extends T
          ? true
          : false
        : false;

type Write = [how: Mode, inPlace: boolean];

/** Follows the segments of `List` from a `T` that stands in a `Holder`. */
type Reach<T, List, W extends Write, Holder> = List extends readonly [
  infer Next extends Segment,
  ...infer Rest,
]
  ? true extends
      | (unknown extends T ? true : false)
      | (Next[0] extends 'descent' | 'bad' ? true : false)
    ? Place<unknown>
    : Next[0] extends 'stop' | 'present'
      ? [T] extends [null | undefined]
        ? never
        : Reach<Exclude<T, null | undefined>, Rest, W, Holder>
      : Discriminates<T, Next, Rest, W[0]> extends true
        ? Refused<'discriminant'>
        :
            | MissingParent<T, List, W[0], Holder>
            | InMember<Exclude<T, null | undefined>, Next, Rest, W>
  : Place<T>;

/** A parent that is declared as optional or nullable. The type that `assoc` returns shows this one. */
type MissingParent<T, List, How extends Mode, Holder> = [Extract<T, null | undefined>] extends [
  never,
]
  ? never
  : How extends 'assoc'
    ? never
    : Uncreatable<T, List, How, Holder>;

type Uncreatable<T, List, How extends Mode, Holder> =
  Creates<How, List> extends true
    ? CanCreate<T, List, Holder> extends true
      ? never
      : Refused<'parent'>
    : never;

/** What may follow the last step of a path: nothing, or `[?]`. */
type NoMoreSteps = [] | [readonly ['present', unknown, unknown]];

type InMember<Member, Next extends Segment, Rest, W extends Write> = Member extends unknown
  ? [W[0], Rest, Seen<Member>] extends ['insert', NoMoreSteps, readonly unknown[]]
    ? Inserted<Seen<Member>> | ChangedInPlace<Member, number, W>
    : InSlot<Slots<Member, Next>, Member, Next, Rest, W> | Appended<Member, Next>
  : never;

/** `[+]` reads as any element of a tuple, but only its rest element can be added. */
type Appended<Member, Next extends Segment> = Next[0] extends 'append'
  ? Member extends readonly unknown[]
    ? AreAlike<PlaceOf<Elements<Member, 'open'>>> extends true
      ? never
      : ReadsWider
    : never
  : never;

type InSlot<Each, Member, Next extends Segment, Rest, W extends Write> = Each extends Slot
  ? Rest extends NoMoreSteps
    ? AtEnd<Each, Member, Rest, W> | ChangedInPlace<Member, Each['key'], W>
    : OnTheWay<Each, Member, Rest, W>
  : Each extends Refused
    ? Applies<Each, W[0], Creates<W[0], [Next]> | Creates<W[0], Rest>>
    : never;

/** A key that is not there matters only to a write that creates it, and `assoc` may add one. */
type Applies<Each extends Refused, How, Creating> = Each['why'] extends 'arrayLength'
  ? Each
  : [How, Each['why']] extends ['assoc', 'member' | 'length']
    ? never
    : [Creating] extends [true]
      ? Each
      : never;

type AtEnd<Each extends Slot, Member, Rest, W extends Write> = W[0] extends 'remove'
  ? Unremovable<Seen<Member>, Each['key']>
  :
      | Reach<Each['value'], Rest, W, Member>
      | ([Rest, Each['presence']] extends [[], 'open' | 'optional'] ? MayBeAbsent : never);

type OnTheWay<Each extends Slot, Member, Rest, W extends Write> =
  | Reach<Each['value'], Rest, IsReplaced<Member> extends true ? [W[0], false] : W, Member>
  | (Each['presence'] extends (W[0] extends 'assoc' ? 'open' : 'open' | 'optional')
      ? Uncreatable<Each['value'], Rest, W[0], Member>
      : never)
  | (W[1] extends true
      ? true extends IsReplaced<Each['value']> | IsCreated<Each, Rest, W[0]>
        ? ChangedInPlace<Member, Each['key'], W>
        : never
      : never);

/** Whether a write may have to put a new parent into the slot. */
type IsCreated<Each extends Slot, Rest, How extends Mode> = [
  Extract<Each['value'], null | undefined> | Extract<Each['presence'], 'open' | 'optional'>,
] extends [never]
  ? false
  : Creates<How, Rest>;

type ChangedInPlace<Member, Key, W extends Write> = W[1] extends true
  ? [IsReplaced<Member>, IsReadonly<Member, Key>] extends [false, true]
    ? Refused<'readonly'>
    : never
  : never;

/** An insert shifts elements, so a tuple takes one only if its positions are all alike. */
type Inserted<T> = T extends readonly unknown[]
  ? IsArray<T> extends true
    ? Place<T[number]>
    : number extends T['length']
      ? AreAlike<PlaceOf<Elements<T, 'open'>>> extends true
        ? Place<T[number]>
        : Refused<'length'>
      : Refused<'length'>
  : never;

type PlaceOf<Each> = Each extends Slot ? Place<Each['value']> : never;

type Unremovable<T, Key> = T extends readonly unknown[]
  ? IsArray<T> extends true
    ? never
    : Refused<'length'>
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? never
    : IsRequired<T, Key> extends true
      ? Refused<'required'>
      : never;

/** Whether the segments end at a discriminant of `T`, or of the elements that a filter chooses from. */
type Discriminates<T, Next extends Segment, Rest, How> = How extends 'set' | 'modify'
  ? [Next, Rest] extends [readonly ['key', infer Key, unknown], []]
    ? IsDiscriminant<KeyPlaces<T, Key>>
    : [Next[0], Rest] extends ['filter' | 'choice', [readonly ['key', infer Key, unknown]]]
      ? IsDiscriminant<KeyPlaces<ChildOf<T>, Key>>
      : false
  : false;

/** The place at one literal key in each member of `T`. */
type KeyPlaces<T, Key> = T extends object
  ? Child<T, Key> extends Hit<infer Value>
    ? Place<Value>
    : never
  : never;

/** The members hold only literals there, and no literal is common to them all. */
type IsDiscriminant<Places> =
  AreAlike<Places> extends true
    ? false
    : [Common<Places>, Places extends { holds: infer T } ? IsLiteral<T> : never] extends [
          never,
          true,
        ]
      ? true
      : false;

type IsLiteral<T> = T extends boolean | null | undefined
  ? true
  : T extends string | number
    ? IsWide<T> extends true
      ? false
      : true
    : false;
