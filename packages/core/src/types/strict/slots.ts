import type {
  Child,
  Children,
  Gap,
  GlobKeys,
  Hit,
  IsRequired,
  Leaf,
  Overlaps,
  Seen,
} from '../children';
import type { Matching } from '../filter';
import type { Segment } from '../parse';
import type { IsWide } from '../tokens';
import type { Mode, Refused } from './outcomes';

// What one segment reaches in one member of a union. A read may merge the types that it finds, but
// a write must keep them apart, since its value has to fit each of them.

/**
 * A child that a segment can reach. It is `required` or `optional` where the type names its key,
 * and `open` in an array, a record or a Map, whose types do not say which children are there.
 */
export interface Slot<Value = unknown, Key = unknown, Presence = SlotPresence> {
  value: Value;
  key: Key;
  presence: Presence;
}

type SlotPresence = 'required' | 'optional' | 'open' | 'matched';

/** The slots that `Next` reaches in `Member`, and what would go wrong if it had to create one. */
export type Slots<Member, Next extends Segment> = Member extends Leaf
  ? Lacking<Next>
  : [keyof Member] extends [never]
    ? Slot<unknown, unknown, 'open'>
    : Next[0] extends 'key'
      ? AtKey<Seen<Member>, Next[1]>
      : Next[0] extends 'append'
        ? AfterLast<Seen<Member>>
        : Chosen<EverySlot<Seen<Member>>, Next, Seen<Member>>;

type Lacking<Next extends Segment> = Next[0] extends 'key' | 'append' ? Refused<'member'> : never;

/** `Key` may be a union, in a key array. */
type AtKey<T, Key> = Key extends unknown
  ? T extends readonly unknown[]
    ? AtIndex<T, Key>
    : Child<T, Key> extends infer Found
      ? [Found] extends [Gap]
        ? Refused<'member'>
        : T extends ReadonlyMap<infer Declared, infer Value>
          ?
              | Slot<Value, Key, 'open'>
              | (Spells<Key, Declared> extends true ? never : Refused<'mapKey'>)
          : Field<Found, T> | (Declares<T, Key> extends true ? never : Refused<'undeclared'>)
      : never
  : never;

/** Whether a key, as it is written, is one of a Map's keys. A path cannot spell a brand or an enum. */
type Spells<Key, Declared> = [Key] extends [Declared | Plain<Declared>] ? true : false;

type Plain<Key> = Key extends object
  ? Key extends string
    ? string
    : Key extends number
      ? number
      : never
  : Key extends string
    ? `${Key}`
    : never;

/** A key typed `string` needs an index signature. */
type Declares<T, Key> = string extends Key
  ? true extends EachIsWide<keyof T>
    ? true
    : false
  : true;

type EachIsWide<Keys> = Keys extends unknown ? IsWide<Keys> : never;

type Field<Found, T> = Found extends Hit
  ? Slot<Found[0], Found[1], PresenceOf<T, Found[1]>>
  : never;

type PresenceOf<T, Key> = T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? 'open'
  : IsRequired<T, Key> extends true
    ? 'required'
    : IsRequired<Named<T>, Key> extends true
      ? 'optional'
      : 'open';

/** The keys that `T` names, all of them required. */
type Named<T> = { [K in keyof T as IsWide<K> extends true ? never : K]-?: 0 };

type AtIndex<T extends readonly unknown[], Key> = Key extends 'length'
  ? Refused<'arrayLength'>
  : Child<T, Key> extends infer Found
    ? [Found] extends [Gap]
      ? Refused<'member'>
      : Gap extends Found
        ? `${Key & (string | number)}` extends keyof T & Positions<T>
          ? Element<Found, 'optional'>
          : Elements<T, 'open'>
        : Element<Found, 'required'>
    : never;

type Positions<T> = Exclude<keyof T, keyof unknown[]>;

type Element<Found, Presence> = Found extends Hit ? Slot<Found[0], number, Presence> : never;

/** One slot for an array, and one for each position of a tuple. */
export type Elements<T extends readonly unknown[], Presence> =
  IsArray<T> extends true
    ? Slot<T[number], number, Presence>
    : { [K in keyof T]-?: Slot<T[K], number, Presence> }[number];

/** Whether a list has no position of its own, as a tuple has. */
export type IsArray<T extends readonly unknown[]> = [Positions<T>] extends [never]
  ? T extends readonly [...unknown[], unknown]
    ? false
    : number extends T['length']
      ? true
      : false
  : false;

type AfterLast<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? Elements<Tail<T>, 'open'>
    : Refused<'length'>
  : T extends ReadonlyMap<unknown, unknown>
    ? Refused<'member'>
    : T extends ReadonlySet<infer Member>
      ? Slot<Member, Member, 'open'>
      : Refused<'member'>;

/** A tuple without the required positions at its start. */
type Tail<T extends readonly unknown[]> = T extends readonly [unknown, ...infer Rest]
  ? Tail<Rest>
  : T;

/** A wildcard finds only children that are there. */
type EverySlot<T> = T extends readonly unknown[] ? Elements<T, 'matched'> : Matched<Children<T>>;

type Matched<Found> = Found extends Hit ? Slot<Found[0], Found[1], 'matched'> : never;

/** The slots that a glob, a slice or a filter leaves. */
type Chosen<Each, Next extends Segment, T> = Each extends Slot
  ? Next[0] extends 'glob'
    ? Overlaps<Each['key'], GlobKeys<Next[1]>> extends true
      ? Each
      : never
    : Next[0] extends 'slice'
      ? T extends readonly unknown[]
        ? Each
        : never
      : Next[0] extends 'filter' | 'choice'
        ? Filtered<Each, Next[1], Next[0] extends 'filter' ? true : false>
        : Each
  : never;

type Filtered<Each extends Slot, Any, Deep> = unknown extends Each['value']
  ? Each
  : Slot<Matching<Each['value'], Any, Deep>, Each['key'], 'matched'> extends infer Narrowed
    ? Narrowed extends Slot<never>
      ? never
      : Narrowed
    : never;

/** Whether a write makes what the segments name, where it is missing. */
export type Creates<How extends Mode, List> = How extends 'modify' | 'remove' | 'transform'
  ? false
  : List extends readonly (readonly ['key' | 'append', unknown, unknown])[]
    ? true
    : false;
