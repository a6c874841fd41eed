// A strict write is followed to every place that it can reach. The result is a union of outcomes:
// a `Place` for each type that the value must fit, and a `Refused` for each thing that is wrong.

/**
 * What a write does at its path. A `set` creates what is missing, and a `modify` changes only what
 * is there. An `insert` adds to a list. A `remove` deletes, and must leave the data's type as it is.
 */
export type WriteMode = 'set' | 'modify' | 'insert' | 'remove';

/** `assoc` and `transform` are a `set` and a `modify` whose result has a new type. */
export type Mode = WriteMode | 'assoc' | 'transform';

/** A place that is declared to hold a `T`. */
export interface Place<T> {
  takes: (value: T) => void;
  holds: T;
}

export interface Refused<Why extends Reason = Reason> {
  why: Why;
}

/** The path ends at a key that may not be there. It matters to an optic that goes on from it. */
export interface MayBeAbsent {
  readonly '~absent': true;
}

/** A read at the path is typed wider than its place. It matters to an optic, which has one focus type. */
export interface ReadsWider {
  readonly '~wider': true;
}

export type Places<Outcomes> = Extract<Outcomes, { holds: unknown }>;

/** The values that fit every place among the outcomes. */
export type Common<Outcomes> = [Places<Outcomes>] extends [{ takes: (value: infer Value) => void }]
  ? Value
  : never;

/** Whether the places all hold one type. Inside an object, that is known of a type parameter too. */
export type AreAlike<Outcomes> = [Places<Outcomes>] extends [{ holds: Common<Outcomes> }]
  ? true
  : false;

/** Why the write is refused, or `never`. */
export type Reasons<Outcomes> = Outcomes extends Refused ? Outcomes['why'] : never;

export type Reason = keyof Messages;

/** What the compiler says for each reason. Each names the way out, and is short enough to be shown. */
export interface Messages {
  parent: 'A parent may be missing, and the one created would not be of its type. Use ?., [?] or a filter to skip it, or withDefault on it';
  defaulted: 'withDefault creates its place, and the path before it cannot be created. Use ?. or withDefault at each step that may be missing';
  joined: 'The first optic may find nothing, and the next could create a part of it. End the first with [?], or add withDefault';
  field: 'struct creates the fields that are missing, and one of them cannot be created. Use ?. in its path, or withDefault';
  mixed: 'The path can match places of different types, and the value must fit them all. Narrow it with a filter';
  member: 'Only some members of the union have this key. Choose them with a filter, or set the whole member';
  discriminant: 'This key tells the members of a union apart. Set the whole member';
  dynamic: 'A path typed string cannot be checked. Write it with as const, or use a key array';
  undeclared: 'The type does not declare every key that this could be. Use a key typed keyof, or a Record';
  length: 'This would change the length of a tuple. Set the whole tuple, or declare an array';
  arrayLength: 'The length of a list cannot be written. Use remove or insert';
  mapKey: 'This key is not of the key type of the Map. Write a number as [1], a string as ["1"], or use a key array';
  moved: 'What moves must fit every place that the destination can be. Narrow it with a filter, or end its path with [?]';
  required: 'This key is required. Make it optional, or set another value';
  readonly: 'mutate cannot change what is readonly. Write without mutate, and keep the copy';
}
