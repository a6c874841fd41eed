import type { GetterKind, Kind, Optic, SingleKind } from '../kinds';
import type { FocusAt, IsUndeclared, KeyAt, Path } from '../path';
import type { AnyOpticIfDynamic } from '../targets';

// Each operation has three forms: data first, data last, and data last with no source type.
//
// One signature takes both an optic, whose focus is `A`, and a path `P`; the one not given is
// `never`. With an overload for each, the first to be tried would fix the types of a callback's
// literals and of an inline combinator, even where it does not apply.
//
// An operation's signatures are an interface, so that a user's declarations can give its name.
//
// A call that is half typed or wrong takes its completions and its result from the first signature
// with enough parameters. The two hidden ones cannot be called, and are there to be that one.

type UnlessPath<A, P> = [P] extends [never] ? unknown : [A] extends [never] ? never : unknown;

/** The optics that a target takes. Beside a path they are left out, so that its error is short. */
export type AsOptic<K extends Kind, S, A, P> =
  (Optic<K, S, A> & ([P] extends [Path] ? UnlessPath<A, P> : unknown)) | AnyOpticIfDynamic<P>;

/** More arguments than any call has. */
export type Uncallable = [never, never, never];

/** The result of a wrong call. With a path first it was data last, and must fit wherever it stands. */
export type Failed<S> = S extends string ? never : S;

/** `undefined` if an optic of these kinds can miss. */
export type Miss<K extends SingleKind> = {
  [Each in Kind]: Each extends GetterKind ? never : undefined;
}[Exclude<K, object>];

/**
 * A method's parameters may be narrower than what it is given, which a function's may not. The two
 * overloads keep it from typing a callback's bare parameters, which is left to the plain function.
 */
type Trusting<Given extends unknown[], Out> = {
  method(...given: Given): Out;
  method<_>(...given: Given): Out;
}['method'];

/** `Callback` where nothing is declared of the focus, so that an annotation may say what it is. */
type IfUndeclared<S, P, A, Callback> = [P] extends [never]
  ? unknown extends A
    ? Callback
    : never
  : true extends IsUndeclared<S, P>
    ? Callback
    : never;

/** A callback for a focus. Its types come from the target alone. */
export type Update<S, P, A, In, Out> = NoInfer<
  | ((value: In, key: KeyAt<S, P>) => Out)
  | IfUndeclared<S, P, A, Trusting<[value: In, key: KeyAt<S, P>], Out>>
>;

/** A callback whose result may have any type. */
export type Mapper<S, P, New> =
  | ((value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => New)
  | IfUndeclared<
      S,
      P,
      never,
      Trusting<[value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>], New>
    >;

export type Reducer<S, P, A, R> =
  | ((total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R)
  | NoInfer<
      IfUndeclared<S, P, A, Trusting<[total: R, value: A | FocusAt<S, P>, key: KeyAt<S, P>], R>>
    >;
