import type { InvalidPath } from '../hints';
import type { AnyOptic, Kind, PrismKind, TraversalKind } from '../kind-names';
import type { FollowWrite } from './follow-write';
import type {
  AreAlike,
  MayBeAbsent,
  Messages,
  Place,
  ReadsWider,
  Reason,
  Reasons,
  WriteMode,
} from './outcomes';
import type { IsStrict } from './settings';

// An optic is made before anyone knows whether it will read or write, so making it is never an
// error. What a write must know is added to its kinds as a mark, and composing passes it on.

/** Reads as a getter does. A write refuses it, and the error shows the message. */
export type ReadOnly<Why extends Reason> = Why extends unknown
  ? 'getter' & InvalidPath<Messages[Why]>
  : never;

/** The focus may be absent, so a key that follows would create it. */
export type EndsAbsent = IsStrict extends true ? 'optional' & MayBeAbsent : never;

export interface Defaulting {
  readonly '~default': true;
}

/** The optic starts by standing in for an absent focus, as `withDefault` does. */
export type Fills = IsStrict extends true ? 'lens' & Defaulting : never;

/** The reasons that hold only for a write that creates what is missing. */
type WhenCreating = 'parent' | 'joined' | 'member' | 'undeclared' | 'length' | 'mapKey';

/** The reasons that each kind of write need not mind. */
interface Harmless {
  set: never;
  insert: never;
  modify: WhenCreating;
  remove: WhenCreating | 'mixed';
}

/**
 * The kinds of optic that a write takes. With `strictWrites`, a write that creates nothing takes
 * more of them than `set` does.
 *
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
export type WritableKind<How extends WriteMode = 'set'> = IsStrict extends true
  ? TraversalKind | ReadOnly<Harmless[How]>
  : TraversalKind;

/** The marks for a write at `Targets` in an `S`: a path, or the union of a combinator's targets. */
export type Marks<S, Targets> = IsStrict extends true
  ? MarksOf<FollowWrite<S, Targets, 'set'> | OpticPlaces<Targets>>
  : never;

type OpticPlaces<Target> = Target extends AnyOptic
  ? Place<ReturnType<Target['~types']['focus']>>
  : never;

type MarksOf<Outcomes> =
  | ReadOnly<Reasons<Outcomes>>
  | (AreAlike<Outcomes> extends true ? never : ReadOnly<'mixed'>)
  | (Outcomes extends ReadsWider ? ReadOnly<'mixed'> : never)
  | (Outcomes extends MayBeAbsent ? EndsAbsent : never);

/** The marks that the optics among `Targets` have already. */
type OwnMarks<Targets> = Targets extends AnyOptic
  ? Extract<Targets['kind'], ReadOnly<Reason>>
  : never;

/** The marks among `K` that `partsOf` keeps. It changes only the places that are there. */
export type PartsMarks<K> = IsStrict extends true
  ? Extract<K, ReadOnly<Exclude<Reason, WhenCreating>>>
  : never;

/** The marks of `struct`. It writes each field on its own, and even a `modify` may create one. */
export type FieldMarks<S, Field> = IsStrict extends true
  ? Field extends unknown
    ? AlwaysCreating<Marks<S, Field> | OwnMarks<Field>>
    : never
  : never;

type AlwaysCreating<K> = K extends ReadOnly<WhenCreating> ? ReadOnly<'field'> : PartsMarks<K>;

/** The marks and kinds of an optic of kinds `K` and focus `A` that goes on by the path `P`. */
export type ThenPath<K extends Kind, A, P> = IsStrict extends true
  ? P extends '' | readonly []
    ? K
    : Exclude<K, EndsAbsent | Settled<P>> | Marks<Entered<K, A>, P>
  : K;

/** A step looks into each member of the focus on its own, so they may differ. `[?]` takes no step. */
type Settled<P> = P extends `[?]${infer Rest}`
  ? Settled<Rest>
  : P extends ''
    ? never
    : ReadOnly<'mixed'>;

/** What a key that follows an optic of kinds `K` and focus `A` may find itself in. */
export type Entered<K, A> = [Extract<K, MayBeAbsent>] extends [never] ? A : A | undefined;

/** The kinds of an optic of kinds `K` that goes on by one of kinds `L`. */
export type Then<K extends Kind, L extends Kind> = IsStrict extends true
  ? Exclude<K, MayBeAbsent> | Exclude<L, Defaulting> | Joint<K, L> | Leading<K, L>
  : K | L;

/** What can go wrong where the two meet. A prism or an iso never builds a part of its source. */
type Joint<K, L> = [Extract<L, Defaulting>] extends [never]
  ? [L] extends [PrismKind]
    ? never
    : K extends MayBeAbsent
      ? ReadOnly<'joined'>
      : never
  : K extends ReadOnly<WhenCreating>
    ? ReadOnly<'defaulted'>
    : never;

/** After `optic()`, a default is still at the start. */
type Leading<K, L> = [K] extends ['iso'] ? Extract<L, Defaulting> : never;

/** `Then` for each of a list of optics. */
export type ThenAll<K extends Kind, List extends readonly AnyOptic[]> = IsStrict extends true
  ? ThenEach<K, List>
  : K | List[number]['kind'];

type ThenEach<K extends Kind, List> = List extends readonly [
  infer Next extends AnyOptic,
  ...infer Rest,
]
  ? ThenEach<Then<K, Next['kind']>, Rest>
  : List extends readonly AnyOptic[]
    ? K | List[number]['kind']
    : K;

/** Whether `K` has a mark, which a named kind of optic would lose. */
export type IsMarked<K> = [Extract<K, object>] extends [never] ? false : true;
