import type { AnyOptic, LensKind, PrismKind, TraversalKind } from '../kind-names';
import type { Keyless } from '../shapes';
import type { EachChild, Slot } from '../slots';
import type { Trail } from '../trail';
import type { Fault, WriteMode } from './check';
import type { ShiftedTuple } from './lists';
import type { IsNeeded } from './removal';
import type { WriteTrail } from './trail';
import type { AreAlike, EndOf, Mixed, Place, PlacesOf } from './value';

// An optic is made before anyone knows whether it will read or write, so making it is never an
// error. What a write must know is added to its kinds as a mark, and composing passes it on.

/** Which writes a fault stops: those that create, those that store a value, or all. */
type Stopping = 'set' | 'set and modify' | 'every write';

export interface Refuses<Which extends Stopping, Advice> {
  readonly '~refuses': Which;
  readonly '~advice': Advice;
}

/** Reads as a getter does. The writes that it stops refuse it, and the error shows the advice. */
type Stops<Which extends Stopping, Advice = unknown> = [Advice] extends [never]
  ? never
  : 'getter' & Refuses<Which, Advice>;

export interface Mark<Name> {
  readonly '~mark': Name;
}

/** The focus may be absent, so a key that follows would create it. */
export type EndsAbsent = 'optional' & Mark<'absent'>;

/** The focus may be a required key or a position in a tuple, so it cannot be removed. */
export type EndsRequired = 'lens' & Mark<'required'>;

/** The focus can be removed, although this is a lens. Without the mark, that of a lens cannot. */
export type EndsRemovable = 'lens' & Mark<'removable'>;

/** The optic starts by standing in for an absent focus, as `withDefault` does. */
export type Fills = 'lens' & Mark<'default'>;

/** The optic removes its place when the default is written, as `withDefault` does with `remove`. */
export type Empties<Removes> = [Removes] extends [true] ? 'lens' & Mark<'empties'> : never;

/** The mark of `eachKey`, which may rename any key of an `S`. */
export type KeyMarks<S> =
  true extends IsNeeded<EachChild<Exclude<S, Keyless>>>
    ? Stops<
        'every write',
        'This could rename a required key. Type the data as a Record, or use rename'
      >
    : never;

/** The mark of `sublist`, which may change the length of an `S`. */
export type LengthMarks<S> = Stops<'every write', ShiftedTuple<EachChild<S>>>;

/** The faults that each kind of write need not mind. */
interface Harmless {
  set: never;
  insert: never;
  modify: Stops<'set'>;
  remove: Stops<'set'> | Stops<'set and modify'>;
}

/**
 * The kinds of optic that a write takes. One that creates nothing takes more of them than `set` does.
 *
 * @category Types
 * @example
 * ```ts
 * import { modify, type Optic, optic, type WritableKind } from '@pathlens/core';
 *
 * const double = <S>(data: S, at: Optic<WritableKind<'modify'>, S, number>) =>
 *   modify(data, at, (n) => n * 2);
 *
 * double([1, 2], optic<number[]>().at('[*]')); // => [2, 4]
 * ```
 */
export type WritableKind<How extends WriteMode = 'set'> = TraversalKind | Harmless[How];

/** The marks for a write at `Targets` in an `S`: a path, or the union of a combinator's targets. */
export type Marks<S, Targets> = FaultMarks<S, Targets> | EndMarks<S, Targets>;

/** The marks for the rules that a write at the targets would break. */
export type FaultMarks<S, Targets> =
  | ([Fault<S, Targets, 'modify'>] extends [never]
      ? Stops<'set', Fault<S, Targets, 'set'>>
      : Stops<'every write', Fault<S, Targets, 'modify'>>)
  | MixedMark<PlacesOf<EndOf<S, Targets>> | OpticPlaces<Targets>>;

type MixedMark<Places> =
  AreAlike<Places> extends true ? never : Stops<'set and modify', Mixed<Places>>;

type OpticPlaces<Target> = Target extends AnyOptic
  ? Place<ReturnType<Target['~types']['focus']>>
  : never;

type EndMarks<S, Target> = Target extends AnyOptic
  ? Extract<Ending<Target['kind']>, EndsRequired>
  : WriteTrail<S, Target> extends Trail<infer End>
    ? AbsentMark<End> | (true extends IsNeeded<End> ? EndsRequired : never)
    : never;

/** What a write creates in data of no type cannot be wrong. */
type AbsentMark<Each extends Slot> = Each extends { presence: 'open' | 'optional' }
  ? unknown extends Each['holder']
    ? never
    : EndsAbsent
  : never;

/** Whether the focus of an optic of kinds `K` can be removed, as a mark. A plain lens has none. */
export type Ending<K> = [Extract<K, Mark<'required' | 'removable' | 'default'>>] extends [never]
  ? [K] extends [LensKind]
    ? [K] extends ['iso']
      ? never
      : EndsRequired
    : never
  : Extract<K, Mark<'required' | 'removable'>>;

/** The marks that say how an optic ends, which it loses when it goes on. */
type EndMark = Mark<'absent' | 'required' | 'removable'>;

/** The marks among `K` that `partsOf` keeps. It changes only the places that are there. */
export type PartsMarks<K> =
  | Extract<K, Stops<'set and modify'> | Stops<'every write'>>
  | (EndsRequired extends Ending<K> ? never : EndsRemovable);

/** The marks of `struct`. It writes each field on its own, and even a `modify` may create one. */
export type FieldMarks<S, Field> = Field extends unknown
  ? AlwaysCreating<FaultMarks<S, Field> | (Field extends AnyOptic ? Field['kind'] : never)>
  : never;

type AlwaysCreating<K> =
  K extends Refuses<infer Which, infer Advice>
    ? Stops<Which extends 'set' ? 'every write' : Which, Advice>
    : never;

/** The marks and kinds of an optic of kinds `K` and focus `A` that goes on by the path `P`. */
export type ThenPath<K, A, P> = P extends '' | readonly []
  ? K
  : P extends '[?]'
    ? // At the start of an optic, it ends wherever the optic before it does, which may be a required key.
      Exclude<K, EndsAbsent> | ([K] extends ['iso'] ? EndsRequired : Ending<K>)
    : // A step looks into each member of the focus on its own, so they may differ.
      Exclude<K, EndMark | Stops<'set and modify'>> | Marks<Entered<K, A>, P>;

/** What a key that follows an optic of kinds `K` and focus `A` may find itself in. */
export type Entered<K, A> = [Extract<K, EndsAbsent>] extends [never] ? A : A | undefined;

/** The kinds of an optic of kinds `K` that goes on by one of kinds `L`. */
export type Then<K, L> = [K] extends ['iso']
  ? L
  : [L] extends ['iso']
    ? K
    : Exclude<K, EndMark> | Exclude<L, Mark<'default' | 'empties'>> | Joint<K, L> | NewEnding<K, L>;

/** A prism or a default stays at the place where the first optic ends. */
type NewEnding<K, L> = [Exclude<L, PrismKind>] extends [never]
  ? Ending<K>
  : Fills extends Extract<L, Fills>
    ? Ending<K> | Ending<L>
    : Ending<L>;

/** What can go wrong where the two meet. A prism never builds a part of its source. */
type Joint<K, L> = [Extract<L, Fills>] extends [never]
  ? [L] extends [PrismKind]
    ? never
    : K extends EndsAbsent
      ? Stops<
          'set',
          "The first optic may find nothing, and the next could create a part of it. Put .at('[?]') or withDefault between them"
        >
      : never
  : // Through a default, even a `modify` creates.
    AlwaysCreating<Extract<K, Stops<'set'>>> | EmptiesRequired<Ending<K>, L>;

type EmptiesRequired<End, L> = End extends EndsRequired
  ? L extends Mark<'empties'>
    ? Stops<
        'every write',
        'With remove, withDefault could remove a required key. Make the key optional'
      >
    : never
  : never;

/** `Then` for each of a list of optics. */
export type ThenAll<K, List> = List extends readonly [infer Next extends AnyOptic, ...infer Rest]
  ? ThenAll<Then<K, Next['kind']>, Rest>
  : List extends readonly AnyOptic[]
    ? K | List[number]['kind']
    : K;
