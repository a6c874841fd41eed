import type { Deferred, InContext, NoContext } from '../data-last';
import type { Kind, SingleKind } from '../kinds';
import type { Absence, FocusAt, KeyAt, OneFocus, Path, ValidPath } from '../path';
import type { Entry, Kept } from '../results';
import type { Target } from '../targets';
import type { GetOrOfGeneric, ReadOfGeneric } from './generic-data';
import type { GetByKey } from './generic-key';
import type { Annotated, AsOptic, IfUndeclared, Miss } from './parts';
import type { Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

// The signatures for generic code are joined with `&`. An interface that extends an alias gets a
// `this` type, which the compiler would then carry through every call.

export interface Reads {
  /** The one focus, or `undefined`. */
  get: GetCall & GetByKey & ReadOfGeneric<'get'>;
  /** The one focus, or `fallback` where it is absent, null or undefined. */
  getOr: GetOrCall & GetOrOfGeneric;
  /** The one focus, or a `missing` error. */
  getOrThrow: GetOrThrowCall & ReadOfGeneric<'getOrThrow'>;
  /** The first focus, or `undefined`. */
  first: FirstCall & ReadOfGeneric<'first'>;
  /** Every present focus. */
  getAll: GetAllCall & ReadOfGeneric<'getAll'>;
  /** Every present focus, with the key array that reaches it. */
  entries: EntriesCall & ReadOfGeneric<'entries'>;
  /** Whether a focus is present. */
  has: HasCall & ReadOfGeneric<'has'>;
  /** Folds the present foci. */
  reduce: ReduceCall;
}

interface GetCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    K extends SingleKind = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<K, S, A, P>,
  ): Outcome<A | Miss<K> | FocusAt<S, P> | Absence<S, P>, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never, K extends SingleKind = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<K, S, A, P> | NotATarget<P>,
  ): (data: S) => A | Miss<K> | FocusAt<S, P> | Absence<S, P>;
  <const P extends Path | object, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'get', P, never, unknown, never, S>;
}

interface GetOrCall {
  <
    S extends Data<Text, From, P>,
    D,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
    fallback: D,
  ): Outcome<Kept<A | FocusAt<S, P>> | D, Text, From, P>;
  <D, S = never, const P extends Target | object = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P> | NotATarget<P>,
    fallback: D,
  ): (data: S) => Kept<A | FocusAt<S, P>> | D;
  <const P extends Path | object, D, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    fallback: D,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getOr', P, never, unknown, D, S>;
}

interface GetOrThrowCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
  ): Outcome<A | FocusAt<S, P>, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P> | NotATarget<P>,
  ): (data: S) => A | FocusAt<S, P>;
  <const P extends Path | object, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getOrThrow', P, never, unknown, never, S>;
}

interface FirstCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<A | FocusAt<S, P> | undefined, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => A | FocusAt<S, P> | undefined;
  <const P extends Path | object, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'first', P, never, unknown, never, S>;
}

interface GetAllCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<(A | FocusAt<S, P>)[], Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => (A | FocusAt<S, P>)[];
  <const P extends Path | object, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getAll', P, never, unknown, never, S>;
}

interface EntriesCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<Entry<A | FocusAt<S, P>>[], Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => Entry<A | FocusAt<S, P>>[];
  <const P extends Path | object, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'entries', P, never, unknown, never, S>;
}

interface HasCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<boolean, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => boolean;
  <const P extends Path | object, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'has', P, never, unknown, never, S>;
}

interface ReduceCall {
  <
    S extends Data<Text, From, P>,
    R,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): Outcome<R, Text, From, P>;
  <R, S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): (data: S) => R;
  <const P extends Path | object, R, In, S = never>(
    target: NoContext<S, P>,
    initial: R,
    fn: (total: R, value: In, key: unknown) => R,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'reduce', P, never, In, R, S>;
}

/** The callback of `reduce`. It is looked up in a tuple, so that an editor shows it and not this name. */
type Reducer<S, P, A, R> = [
  | ((total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R)
  | NoInfer<
      IfUndeclared<S, P, A, Annotated<[total: R, value: A | FocusAt<S, P>, key: KeyAt<S, P>], R>>
    >,
][0];
