import type { InvalidPath } from '../hints';
import type { GetterKind, Kind, Optic, SingleKind } from '../kinds';
import type { IsUndeclared, KeyAt, Path } from '../path';
import type { AnyOpticIfDynamic, OpticShape } from '../targets';
import type { Follow } from '../trail';
import type { Ending, EndsRequired } from '../writes/optics';

// Each operation has three forms: data first, data last, and data last with no source type.
//
// One signature takes both an optic, whose focus is `A`, and a path `P`; the one not given is
// `never`. With an overload for each, the first to be tried would fix the types of a callback's
// literals and of an inline combinator, even where it does not apply.
//
// An operation's signatures are an interface, so that a user's declarations can give its name.

type UnlessPath<A, P> = [P] extends [never] ? unknown : [A] extends [never] ? never : unknown;

/** `unknown` for an optic. It is a lookup, which goes by the constraint of a type parameter. */
type IfOptic<P> = { optic: unknown; other: never }[OpticOrOther<P>];

/** `AnyOptic` counts as other: `AnyOpticIfDynamic` admits it, and gives a shorter message. */
type OpticOrOther<P> = P extends OpticShape ? 'optic' : 'other';

/** The optics that a target takes. Beside a path they are left out, so that its error is short. */
export type AsOptic<K extends Kind, S, A, P, Check = unknown> =
  | (Optic<K, S, A> & ([P] extends [Path] ? UnlessPath<A, P> : IfOptic<P> & Check))
  | AnyOpticIfDynamic<P>;

/**
 * `T` if the target `P` is an optic. It is a lookup, from which the compiler infers nothing, so the
 * type that is expected of a result is never taken for the focus.
 */
export type OfOptic<T, P> = { optic: T; other: never }[OpticOrOther<P>];

/** Refuses an optic whose focus must stay where it is, as the `Check` of `AsOptic`. */
export type Unneeded<P> = {
  free: unknown;
  needed: InvalidPath<'This optic may end at a required key or in a tuple, and the result would not be of its type. Use a path, whose result shows the change'>;
}[Need<P>];

export type Need<P> = P extends { kind: infer K }
  ? [Extract<Ending<K>, EndsRequired>] extends [never]
    ? 'free'
    : 'needed'
  : 'free';

/** A rest parameter that rules a signature out, so that the compiler reports the fault in another. */
export type TooMany = [more: never, than: never, anyCallHas: never];

/**
 * The rest parameter of a signature that is only for paths whose check a type parameter leaves
 * open. Then so is the condition here, and the lookup goes by the one branch that it can use.
 */
export type OnlyGeneric<S, P> =
  TooMany | { open: [] }[[Follow<S, P>] extends [unknown] ? never : 'open'];

/** `P` if each of `Verdicts` is `'fits'`. As in `ValidPath`, the condition keeps template literals. */
export type IfAllFit<P, Verdicts extends 'fits' | 'misfit'> =
  | ([P] extends [never] ? P : never)
  | {
      fits: P;
      misfit: InvalidPath<'This path does not fit every type that the type parameter can be'>;
    }[Verdicts];

/** `undefined` if an optic of these kinds can miss. */
export type Miss<K extends SingleKind> = {
  [Each in Kind]: Each extends GetterKind ? never : undefined;
}[Exclude<K, object>];

/**
 * A method's parameters may be narrower than what it is given, which a function's may not. The two
 * overloads keep it from typing a callback's bare parameters, which is left to the plain function.
 */
type AsMethod<Given extends unknown[], Out> = {
  method(...given: Given): Out;
  method<_>(...given: Given): Out;
}['method'];

/** A callback that may annotate its parameters. An editor shows an interface by its name. */
export interface Annotated<Given extends unknown[], Out> extends AsMethod<Given, Out> {}

/** `Callback` where nothing is declared of the focus, so that an annotation may say what it is. */
export type IfUndeclared<S, P, A, Callback> = [P] extends [never]
  ? unknown extends A
    ? Callback
    : never
  : true extends IsUndeclared<S, P>
    ? Callback
    : never;

/** A callback for a focus. Its types come from the target alone. */
export type Update<S, P, A, In, Out> = NoInfer<
  | ((value: In, key: KeyAt<S, P>) => Out)
  | IfUndeclared<S, P, A, Annotated<[value: In, key: KeyAt<S, P>], Out>>
>;
