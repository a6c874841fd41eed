import type { KeyText, Unbranded } from '../keys';
import type { Segment } from '../parse';
import type { Leaf, Seen } from '../shapes';
import type { Slot } from '../slots';
import type { IsWide } from '../tokens';
import type { Stop } from '../trail';
import type { KeyMayLack, MapKey, NumberMakesList, ParentMayLack, UndeclaredKey } from './advice';
import type { Lists, TupleLength } from './lists';
import type { CanCreate } from './parents';

// The rules for a write that creates what is missing: whatever it creates must be of its type.

/** Segments that name one place, with no guard. A write creates nothing before any other segment. */
export type CreatingSegments = readonly (readonly ['key' | 'append', unknown, unknown])[];

/** Which missing parents a write answers for. */
type Missing = 'optional' | 'open' | 'nullish' | 'element';

/** The advice for the last stop that breaks a rule. A guard there protects the earlier ones too. */
export type Creation<Stops, Minds = Missing> = Stops extends [
  ...infer Before,
  infer Last extends Stop,
]
  ? Last['rest'] extends CreatingSegments
    ? [BadKey<Last['found'], Last> | BadParent<Last, Minds>] extends [never]
      ? Creation<Before, Minds>
      : [BadKey<Last['found'], Last>] extends [never]
        ? BadParent<Last, Minds>
        : BadKey<Last['found'], Last>
    : never
  : never;

/** `Creation` for `assoc`. Its result shows a new key or parent, unless that is in a list or a record. */
export type OpenParent<Stops> = Stops extends [...infer Before, infer Last extends Stop]
  ? Last['rest'] extends CreatingSegments
    ? [BadMapKey<Last['found'], Last['at']> | BadParent<Last, 'open' | 'element'>] extends [never]
      ? OpenParent<Before>
      : BadMapKey<Last['found'], Last['at']> | BadParent<Last, 'open' | 'element'>
    : never
  : never;

/** A key that its holder cannot take. */
type BadKey<Each extends Slot, Here extends Stop> = Here['at'][0] extends 'key' | 'append'
  ? Each extends { presence: 'none' }
    ? Each['holder'] extends null | undefined
      ? never
      : [Each['holder'], IsWide<Here['at'][1]>] extends [Leaf, true] | [unknown, false]
        ? KeyMayLack<Here>
        : UndeclaredKey
    : Here['at'][0] extends 'append'
      ? FixedLength<Lists<Each>>
      : BadMapKey<Each, Here['at']>
  : never;

type FixedLength<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? never
    : TupleLength
  : never;

/** A read finds `1` by `'1'`, but a write would add it as it is spelled. */
type BadMapKey<Each extends Slot, At extends Segment> = Each extends { presence: 'open' }
  ? [At[0], Seen<Each['holder']>] extends ['key', ReadonlyMap<infer Key, unknown>]
    ? [At[1]] extends [Key | Unbranded<Key>]
      ? never
      : MapKey<At>
    : never
  : never;

/** A parent that may be missing, where the one that the write would make is not of its type. */
type BadParent<
  Here extends Stop,
  Minds,
  Each extends Slot = Here['found'],
> = Here['rest'] extends []
  ? never
  : Each extends unknown
    ? [Extract<HowMissing<Each>, Minds>] extends [never]
      ? never
      : CanCreate<Each['value'], Here['rest'], Each['holder']> extends true
        ? never
        : CanCreate<Each['value'], WithTextKeys<Here['rest']>, Each['holder']> extends true
          ? NumberMakesList<Here>
          : ParentMayLack<Here>
    : never;

type HowMissing<Each extends Slot> = Each extends { presence: 'none' }
  ? never
  :
      | (Each['presence'] extends 'open'
          ? [Lists<Each>] extends [never]
            ? 'open'
            : 'element'
          : Extract<Each['presence'], 'optional'>)
      | ([Extract<Each['value'], null | undefined>] extends [never] ? never : 'nullish');

type WithTextKeys<List> = {
  [I in keyof List]: List[I] extends readonly ['key', infer Key, infer Where]
    ? ['key', KeyText<Key>, Where]
    : List[I];
};
