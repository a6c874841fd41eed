import type { Segment } from '../parse';
import type { IsWide, IsWord } from '../tokens';
import type { Stop } from '../trail';

// What the compiler says of a write that would create the wrong thing. The advice is in the form of
// the caller's path, which a segment shows by where it stands: in text, or at an index of a key array.

type IsInKeyArray<At extends Segment> = At[2] extends number ? true : false;

/** The segment as it stands in path text. */
type Written<At extends Segment> = At[2] extends `[${infer Inner}]${string}`
  ? `[${Inner}]`
  : At[0] extends 'all'
    ? '*'
    : `${At[1] & string}`;

/** The segment in brackets, since only a bracket takes a `!`. */
type Bracketed<At extends Segment> = At[2] extends `[${string}`
  ? Written<At>
  : At[0] extends 'all'
    ? '[*]'
    : [IsWord<At[1]>, At[1] extends `${number}` ? true : false] extends [true, false]
      ? `[${Written<At>}]`
      : `["${Written<At>}"]`;

/** The key as it stands in a key array. */
type AsCode<Key> =
  IsWide<Key> extends true
    ? 'key'
    : Key extends string
      ? `'${Key}'`
      : Key extends number
        ? `${Key}`
        : 'key';

/** How to say that the write stops at this segment if it finds nothing. */
type Guard<Here extends Stop, At extends Segment = Here['at']> =
  IsInKeyArray<At> extends true
    ? `Write maybe(${AsCode<At[1]>}) to do nothing there, or must(${AsCode<At[1]>}) to throw`
    : [At[0], IsWide<At[1]>] extends ['key', true]
      ? `Write ${Skip<Here>} after the computed key to do nothing there, or ${ThrowAfter<At>} to throw`
      : `Write ${Written<At>}${Skip<Here>} to do nothing there${At[0] extends 'glob' ? '' : `, or ${Bracketed<At>}! to throw`}`;

type Skip<Here extends Stop> = IsLastInText<Here['rest']> extends true ? '[?]' : '?.';

type ThrowAfter<At extends Segment> = At[2] extends `[${string}`
  ? '!'
  : 'use a key array with must(key)';

/** The fields of `assign` follow the path, and stand nowhere in it. */
type IsLastInText<Rest> = Rest extends [readonly [unknown, unknown, string], ...unknown[]]
  ? false
  : true;

export type ParentMayLack<Here extends Stop> = Here['at'][0] extends 'root'
  ? Here['rest'] extends [readonly [unknown, unknown, string], ...unknown[]]
    ? 'What the path starts from may be missing, and a new one would not be of its type. Start the path with ?.'
    : "What the write starts from may be missing, and a new one would not be of its type. Test for it first, or end the optic with .at('[?]')"
  : Here['at'][0] extends 'append'
    ? 'The new element would not be of its type. End the path at [+], and write a whole element'
    : `A parent may be missing, and a new one would not be of its type. ${Guard<Here>}`;

export type KeyMayLack<Here extends Stop> = Here['at'][2] extends string | number
  ? Here['at'][0] extends 'append'
    ? 'Only some members of the union are lists. Set the whole member'
    : `Only some members of the union have this key. ${Guard<Here>}`
  : 'Only some members of the union have this field. Set the whole member';

export type UndeclaredKey =
  'The type does not declare every key that this could be. Use a key typed keyof, a Record, or unchecked(keys)';

export type ComputedField =
  'A computed key could be any key. Use set, with a key array that ends in that key';

export type NumberMakesList<Here extends Stop> = Here['rest'] extends [
  readonly [unknown, unknown, number],
  ...unknown[],
]
  ? 'A parent may be missing, and a number would create it as a list. Write the key as String(key)'
  : 'A parent may be missing, and a number in brackets would create it as a list. Write the number after a dot';

export type MapKey<At extends Segment> = At[2] extends string
  ? At[1] extends number
    ? `This is not of the key type of the Map. Write ["${At[1]}"]`
    : `This is not of the key type of the Map. Write a number as [1], or use a key array`
  : 'This is not of the key type of the Map. Give the key as the Map holds it';
