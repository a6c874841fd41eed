import type { AnyOptic, FocusOfOptic, OpticOf } from './kinds';
import type { PathKinds } from './path';
import type { FocusOf, ValidTarget } from './targets';
import type { Then, ThenPath } from './writes/optics';

// For `compose` with paths among its targets.

/** `S`, where the call stands in a place that has a type. Otherwise the first optic's source. */
export type SourceOf<S, List> = [unknown, List] extends [
  S,
  readonly [{ '~types': { source: (source: infer Source) => void } }, ...unknown[]],
]
  ? Source
  : S;

/** What each target of a list must be to go on from the one before it, starting at an `A`. */
export type ValidChain<A, List> = List extends readonly [infer Next, ...infer Rest]
  ? readonly [ValidTarget<A, Next>, ...ValidChain<FocusOf<A, Next>, Rest>]
  : readonly [];

/** The optic that the targets make together. */
export type Chained<S, List> =
  End<'iso', SourceOf<S, List>, List> extends [infer K, infer Focus]
    ? OpticOf<K, SourceOf<S, List>, Focus>
    : never;

/** `[kinds, focus]` after the targets, from an optic of kinds `K` and focus `A`. */
type End<K, A, List> = List extends readonly [infer Next, ...infer Rest]
  ? [Next] extends [AnyOptic]
    ? End<Then<K, Next['kind']>, FocusOfOptic<Next>, Rest>
    : End<ThenPath<K, A, Next> | PathKinds<A, Next>, FocusOf<A, Next>, Rest>
  : [K, A];
