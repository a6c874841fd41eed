import type { Checked, Path } from '../path';
import type { Removed } from '../remove';
import type { Slot } from '../slots';
import type { IsDynamic, Trail } from '../trail';
import type { Creation, OpenParent } from './creation';
import type { FromTheEnd, ListLength, ShiftedTuple } from './lists';
import type { ReadonlyKey } from './readonly';
import type { Or, Refusing } from './refusing';
import type { RequiredKey } from './removal';
import type { WriteTrail } from './trail';
import type { UnknownPlace } from './unknown-place';

// Which rules each kind of write must keep. A rule looks at the trail of the path, and gives the
// advice that the compiler should show, or `never`. The value has its own check, in value.ts.

/**
 * What a write does at its path. A `set` creates what is missing, and a `modify` changes only what
 * is there. An `insert` adds to a list. A `remove` deletes, and must leave the data's type as it is.
 */
export type WriteMode = 'set' | 'modify' | 'insert' | 'remove';

/** `assoc` is a `set` whose result has a new type, which shows most of what it creates. */
export type Mode = WriteMode | 'assoc';

/** The advice for the first rule that a write at `P` breaks, or `never`. */
export type Fault<S, P, How extends Mode> = P extends Path
  ? IsDynamic<P> extends true
    ? UnknownPlace<S, P>
    : Or<FromTheEnd<S, P>, Or<FaultOn<WriteTrail<S, P>, How>, ReadonlyKey<S, P, How>>>
  : never;

/** A path that does not fit has an error of its own, but the last key of `assoc` may be new. */
export type FaultOn<Result, How extends Mode> =
  Result extends Trail<infer End, infer Stops>
    ? Or<ListLength<End>, Rules<End, Stops>[How]>
    : [How, Result] extends ['assoc', { stops: infer Stops }]
      ? OpenParent<Stops>
      : never;

/** The rules for each kind of write. The compiler works out only the member that is asked for. */
interface Rules<End extends Slot, Stops> {
  set: Creation<Stops>;
  modify: never;
  insert: Or<ShiftedTuple<End>, Creation<Stops>>;
  remove: RequiredKey<End>;
  assoc: OpenParent<Stops>;
}

/**
 * Refuses a write whose result might not be an `S`, when intersected with its path's type. `P` is
 * the whole of `Path` only while no path has been typed, where an editor should show no refusal.
 */
export type Writable<S, P, How extends Mode = 'set'> = Path extends P
  ? unknown
  : Refusing<Fault<S, P, How>>;

/** `Writable` for `remove` and for what a move takes. Their result shows a key that is gone. */
export type Removable<S, P> = [Removed<S, P>] extends [S]
  ? Writable<S, P, 'remove'>
  : Writable<S, P, 'modify'>;

/**
 * `ValidPath` for a path that is written. It also refuses a write whose result might not be an `S`.
 * `How` is `'set'`, `'modify'`, `'insert'` or `'remove'`.
 *
 * @category Types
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
