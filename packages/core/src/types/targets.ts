import type { AnyOptic, FocusOfOptic, Kind, Optic, SingleKind } from './kinds';
import type { FocusAt, OneFocus, Path, PathKinds, ValidPath } from './path';
import type { IsDynamic } from './trail';

// For the combinators that take whole targets.

/**
 * Anything that an operation takes: a path string, a key array or an optic.
 *
 * @example
 * ```ts
 * import { optic, type Target } from '@pathlens/core';
 *
 * const watched: Target[] = ['a.b', ['a', 'c'], optic().at('a.d')];
 * watched.length; // => 3
 * ```
 */
export type Target = Path | AnyOptic;

/** What every `Optic` has. The compiler can test for it even where the kind is a type parameter. */
export interface OpticShape {
  readonly '~types': { source: unknown };
}

/** `T` if it fits `S`, and otherwise what would. */
export type ValidTarget<S, T, K extends Kind = Kind> = T extends AnyOptic
  ? T extends Optic<K, S, FocusOfOptic<T>> | (AnyOptic extends T ? T : never)
    ? T
    : Optic<K, S, FocusOfOptic<T>>
  : ValidPath<S, T>;

export type ValidTargets<S, List> = { [I in keyof List]: ValidTarget<S, List[I]> };

export type ValidFields<S, Fields> = {
  [Alias in keyof Fields]: ValidTarget<S, Fields[Alias], SingleKind> & OneFocus<Fields[Alias]>;
};

export type FocusOf<S, T> = T extends AnyOptic ? FocusOfOptic<T> : FocusAt<S, T>;

export type KindsOf<S, T> = T extends AnyOptic ? T['kind'] : PathKinds<S, T>;

/**
 * From a `Target` the compiler infers only one member of the union; this admits its optics too.
 * It tests `[P]` as `ValidPath` does, so that inferring from a user's `ValidPath` finds `P` here too.
 */
export type AnyOpticIfDynamic<P> = [P] extends [never]
  ? never
  : true extends IsDynamic<P>
    ? AnyOptic
    : never;
