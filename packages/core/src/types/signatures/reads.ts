import type { Deferred, InContext, Later, NoContext, Unless } from '../data-last';
import type { Kind, SingleKind } from '../kinds';
import type { Absence, FocusAt, OneFocus, Path, ValidPath } from '../path';
import type { Entry, Kept } from '../results';
import type { Target } from '../targets';
import type { AsOptic, Failed, Miss, Reducer, Uncallable } from './parts';

export interface Reads {
  /** The one focus, or `undefined`. */
  get: GetCall;
  /** The one focus, or `fallback` where it is absent, null or undefined. */
  getOr: GetOrCall;
  /** The one focus, or a `missing` error. */
  getOrThrow: GetOrThrowCall;
  /** The first focus, or `undefined`. */
  first: FirstCall;
  /** Every present focus. */
  getAll: GetAllCall;
  /** Every present focus, with the key array that reaches it. */
  entries: EntriesCall;
  /** Whether a focus is present. */
  has: HasCall;
  /** Folds the present foci. */
  reduce: ReduceCall;
}

interface GetCall {
  <S = never, const P extends Target = never, A = never, K extends SingleKind = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<K, S, A, P>,
  ): (data: S) => A | Miss<K> | FocusAt<S, P> | Absence<S, P>;
  <S, const P extends Target = never, A = never, K extends SingleKind = never>(
    data: S,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<K, S, A, P>,
  ): A | Miss<K> | FocusAt<S, P> | Absence<S, P>;
  <const P extends Path, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'get', P>>;
}

interface GetOrCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, D, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
    fallback: D,
  ): Kept<A | FocusAt<S, P>> | D;
  <D, S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
    fallback: D,
  ): (data: S) => Kept<A | FocusAt<S, P>> | D;
  <const P extends Path, D, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    fallback: D,
    ...none: Unless<S>
  ): Later<S, Deferred<'getOr', P, never, unknown, D>>;
}

interface GetOrThrowCall {
  <S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
  ): (data: S) => A | FocusAt<S, P>;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
  ): A | FocusAt<S, P>;
  <const P extends Path, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'getOrThrow', P>>;
}

interface FirstCall {
  <S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
  ): (data: S) => A | FocusAt<S, P> | undefined;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): A | FocusAt<S, P> | undefined;
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'first', P>>;
}

interface GetAllCall {
  <S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
  ): (data: S) => (A | FocusAt<S, P>)[];
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): (A | FocusAt<S, P>)[];
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'getAll', P>>;
}

interface EntriesCall {
  <S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
  ): (data: S) => Entry<A | FocusAt<S, P>>[];
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Entry<A | FocusAt<S, P>>[];
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'entries', P>>;
}

interface HasCall {
  <S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
  ): (data: S) => boolean;
  <S, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): boolean;
  <const P extends Path, S = never>(
    target: NoContext<S, P>,
    ...none: Unless<S>
  ): Later<S, Deferred<'has', P>>;
}

interface ReduceCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, R, const P extends Target = never, A = never>(
    data: S,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): R;
  <R, S = never, const P extends Target = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): (data: S) => R;
  <const P extends Path, R, In, S = never>(
    target: NoContext<S, P>,
    initial: R,
    fn: (total: R, value: In, key: unknown) => R,
    ...none: Unless<S>
  ): Later<S, Deferred<'reduce', P, never, In, R>>;
}
