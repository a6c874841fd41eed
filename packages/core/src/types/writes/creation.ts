import type { KeyText, Unbranded } from '../keys';
import type { Segment } from '../parse';
import type { Leaf, Seen } from '../shapes';
import type { Slot } from '../slots';
import type { IsWide } from '../tokens';
import type { Stop } from '../trail';
import type { KeyMayLack, MapKey, NumberMakesList, ParentMayLack, UndeclaredKey } from './advice';
import type { Lists, TupleLength } from './lists';
import type { CanCreate } from './parents';
import type { Or } from './refusing';

// The rules for a write that creates what is missing: whatever it creates must be of its type.

/** Segments that name one place, with no guard. A write creates nothing before any other segment. */
export type CreatingSegments = readonly (readonly ['key' | 'append', unknown, unknown])[];

/** What a write may answer for: a key that does not belong, and each way for a parent to be missing. */
export type Risk = 'key' | 'optional' | 'open' | 'nullish' | 'element';

/** The advice for the last stop that breaks a rule. A guard there protects the earlier ones too. */
export type Creation<Stops, Minds = Risk> = Stops extends [...infer Before, infer Last extends Stop]
  ? Last['rest'] extends CreatingSegments
    ? BadStop<Last['found'], Last, Minds> extends infer Advice
      ? [Advice] extends [never]
        ? Creation<Before, Minds>
        : Advice
      : never
    : never
  : never;

/** `Creation` for `assoc`. Its result shows a new key or parent, unless that is in a list or a record. */
export type OpenParent<Stops> = Creation<Stops, 'open' | 'element'>;

type BadStop<Each extends Slot, Here extends Stop, Minds> = Each extends { presence: 'none' }
  ? 'key' extends Minds
    ? LackingKey<Each['holder'], Here>
    : never
  : Each extends { presence: 'open' }
    ? Or<BadOpenKey<Seen<Each['holder']>, Here['at'], Minds>, BadParent<Each, Here, Minds>>
    : BadParent<Each, Here, Minds>;

/** A member of a union, or an object with other keys, has no place for the key. */
type LackingKey<Holder, Here extends Stop> = Holder extends null | undefined
  ? never
  : Here['at'][0] extends 'key' | 'append'
    ? [Holder, IsWide<Here['at'][1]>] extends [Leaf, true] | [unknown, false]
      ? KeyMayLack<Here>
      : UndeclaredKey
    : never;

/** A tuple takes no `[+]`. A read of a Map finds `1` by `'1'`, but a write adds it as it is spelled. */
type BadOpenKey<Like, At extends Segment, Minds> = At[0] extends 'append'
  ? 'key' extends Minds
    ? FixedLength<Like>
    : never
  : Like extends ReadonlyMap<infer Key, unknown>
    ? [At[1]] extends [Key | Unbranded<Key>]
      ? never
      : MapKey<At>
    : never;

type FixedLength<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? never
    : TupleLength
  : never;

/** A parent that may be missing, where the one that the write would make is not of its type. */
type BadParent<Each extends Slot, Here extends Stop, Minds> = Here extends { rest: [] }
  ? never
  : [HowMissing<Each> & Minds] extends [never]
    ? never
    : CanCreate<Each['value'], Here['rest'], Each['holder']> extends true
      ? never
      : CanCreate<Each['value'], WithTextKeys<Here['rest']>, Each['holder']> extends true
        ? NumberMakesList<Here>
        : ParentMayLack<Here>;

type HowMissing<Each extends Slot> =
  | (Each extends { presence: 'open' }
      ? [Lists<Each>] extends [never]
        ? 'open'
        : 'element'
      : Each['presence'] & 'optional')
  | MayBeNullish<Each['value']>;

type MayBeNullish<Value> = Value extends null | undefined ? 'nullish' : never;

type WithTextKeys<List> = {
  [I in keyof List]: List[I] extends readonly ['key', infer Key, infer Where]
    ? ['key', KeyText<Key>, Where]
    : List[I];
};
