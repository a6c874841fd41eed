// A kind is typed as the set of run-time kinds that can stand in for it. So a Lens is assignable
// to an Optional, and composing two optics is the union of their sets.

/**
 * What an optic can do, as its `kind` property says.
 *
 * An optic's type can say more. `.at('xs[0]')` is typed `Optional`, since the list may be empty,
 * while its `kind` is `'lens'`.
 *
 * @example
 * ```ts
 * import { type Kind, optic } from '@pathlens/core';
 *
 * const kind: Kind = optic<number[]>().at('[*]').kind;
 * kind; // => 'traversal'
 * ```
 */
export type Kind = 'iso' | 'lens' | 'prism' | 'optional' | 'traversal' | 'getter' | 'fold';
export type LensKind = 'iso' | 'lens';
export type PrismKind = 'iso' | 'prism';
export type OptionalKind = 'iso' | 'lens' | 'prism' | 'optional';
export type TraversalKind = 'iso' | 'lens' | 'prism' | 'optional' | 'traversal';
export type GetterKind = 'iso' | 'lens' | 'getter';
/** What an optional and a getter make together: a fold, but one with at most one focus. */
type SingleFoldKind = 'fold' & { readonly '~single': true };
/** The kinds that `get` takes. */
export type SingleKind = OptionalKind | 'getter' | SingleFoldKind;

/** An optic of any types. */
export interface AnyOptic {
  readonly kind: Kind;
  readonly '~types': { focus: (focus: never) => unknown };
}
