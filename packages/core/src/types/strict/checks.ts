import type { Leaf } from '../children';
import type { InvalidPath } from '../hints';
import type { Checked, FocusAt, IsUndeclared } from '../path';
import type { Removed } from '../remove';
import type { Empty } from '../tokens';
import type { Follow, Stuck } from '../walk';
import type { FollowWrite } from './follow-write';
import type {
  AreAlike,
  Common,
  Messages,
  Mode,
  Place,
  Places,
  Reason,
  Reasons,
  WriteMode,
} from './outcomes';
import type { IsStrict } from './settings';

// What signatures use. With `strictWrites` off, each of these is the type that it stands in for.

/**
 * `ValidPath` for a path that is written. With `strictWrites` it also refuses a write whose result
 * might not be an `S`. `How` is `'set'`, `'modify'`, `'insert'` or `'remove'`.
 *
 * @example
 * ```ts
 * import { set, type ValidWrite, type WriteAt } from '@pathlens/core';
 *
 * type Form = { user: { age: number } };
 * const edit = <P extends string>(
 *   form: Form,
 *   path: ValidWrite<Form, P>,
 *   value: WriteAt<Form, P>,
 * ): Form => set(form, path, value);
 *
 * edit({ user: { age: 0 } }, 'user.age', 36); // => { user: { age: 36 } }
 * ```
 */
export type ValidWrite<S, P, How extends WriteMode = 'set'> = PathWith<S, P, Writable<S, P, How>>;

/**
 * `ValidPath<S, P> & Check`, written as `ValidPath` is. From the plain intersection, a call inside a
 * user's generic function would infer all of it as its path, and not `P`. `Same` is `P` without the
 * narrowing to `never` that the compiler adds in the first branch.
 */
type PathWith<S, P, Check, Same = P> = [P] extends [never] ? Same & Check : Checked<S, P> & Check;

/**
 * The value that a write at `P` takes. It is `FocusAt`, except that with `strictWrites` it must fit
 * every place that the path can match.
 *
 * @example
 * ```ts
 * import type { WriteAt } from '@pathlens/core';
 *
 * const tag: WriteAt<{ tags: string[] }, 'tags[*]'> = 'red';
 * tag; // => 'red'
 * ```
 */
export type WriteAt<S, P> = StrictValue<S, P, FocusAt<S, P>>;

/** Refuses a write that could lie, when intersected with its path's type. */
export type Writable<S, P, How extends Mode = 'set'> = IsStrict extends true
  ? Refusing<Faults<S, P, How>>
  : unknown;

/** The value that fits every place at `P`, or `Loose` with the setting off. */
export type StrictValue<S, P, Loose, How extends Mode = 'modify'> = IsStrict extends true
  ? Fitting<FollowWrite<S, P, How>, Loose>
  : Loose;

/** `StrictValue` for an insert. A position that `Loose` refuses stays refused. */
export type StrictElement<S, P, Loose, IsPosition> = IsStrict extends true
  ? true extends IsPosition
    ? StrictValue<S, P, Loose, 'insert'>
    : Loose
  : Loose;

/** `Writable` for `remove` and for what a move takes. A result of another type tells the truth. */
export type Removable<S, P> = IsStrict extends true
  ? [Removed<S, P>] extends [S]
    ? Writable<S, P, 'remove'>
    : unknown
  : unknown;

/** `Writable` for the destination `To` of what is at the path `From`. */
export type Receiving<S, From, To> = IsStrict extends true
  ? Refusing<Faults<S, To, 'insert'> | (CanMove<S, From, To> extends true ? never : 'moved')>
  : unknown;

/** A key that holds `undefined` is there, and so it moves. */
type CanMove<S, From, To> = [From] extends [never]
  ? true
  : Place<FocusAt<S, From>> extends { holds: StrictValue<S, To, unknown, 'insert'> }
    ? true
    : IsUndeclared<S, From>;

/** Why a write at `P` is refused, or `never`. A path that does not fit has an error of its own. */
export type Faults<S, P, How extends Mode> = Faulted<S, P, How, FollowWrite<S, P, How>>;

export type Faulted<S, P, How extends Mode, Outcomes> = [Reasons<Outcomes>] extends [never]
  ? never
  : [How, Extract<Follow<S, P>, Stuck>] extends ['assoc', unknown] | [Mode, never]
    ? Reasons<Outcomes>
    : never;

export type Refusing<Why> = [Why] extends [never] ? unknown : InvalidPath<Messages[Why & Reason]>;

/** An optic, or a path that is refused, reaches no place. */
export type Fitting<Outcomes, Loose> = [Places<Outcomes>] extends [never]
  ? Loose
  : AreAlike<Outcomes> extends true
    ? Common<Outcomes>
    : // The message shows the way out, where the value must be narrower than what a read gives.
      Exclude<Common<Outcomes>, Stray<Common<Outcomes>, Outcomes>> | InvalidPath<Messages['mixed']>;

/**
 * The members of `Value` that some place takes only by an object type whose keys are all optional,
 * though they are no plain objects. The compiler refuses `'x'` as a `{ a?: number }`, but takes it
 * as a `string & { a?: number }`.
 */
type Stray<Value, Each> = Value extends Leaf | Iterable<unknown>
  ? Each extends { holds: infer T }
    ? Value extends NotAllOptional<T>
      ? never
      : Value
    : never
  : never;

type NotAllOptional<T> = T extends unknown
  ? [keyof T] extends [never]
    ? T
    : Empty extends T
      ? never
      : T
  : never;

/** The first of two checks that refuses. Two refusals together would be `never`, with no message. */
export type Both<First, Second> = unknown extends First ? Second : First;

/** Refuses a value of type `Given` that does not fit every place, when intersected with a parameter. */
export type Taking<Outcomes, Given> =
  Place<Given> extends { holds: Fitting<Outcomes, unknown> }
    ? unknown
    : InvalidPath<Messages['mixed']>;
