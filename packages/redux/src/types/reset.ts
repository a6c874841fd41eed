import type { FocusAt } from '@pathlens/core';
import type { InvalidPath, PathKinds, WriteCheck } from '@pathlens/core/adapter';

// `reset` sets what the initial state has at a path, and removes a match that it does not have.

type Restores<S, P> = WriteCheck<'set', S, P, FocusAt<S, P>>;

/** `unknown` if resetting `P` leaves an `S`, and otherwise the reason. */
export type ResetCheck<S, P> = true extends AlwaysFinds<S, P> | FindsInFilteredRow<S, P>
  ? Restores<S, P>
  : unknown extends WriteCheck<'remove', S, P>
    ? Restores<S, P>
    : unknown extends WriteCheck<'modify', S, P, FocusAt<S, P>>
      ? InvalidPath<'The initial state may lack a parent of this required key, which would then be removed. Reset that parent, or pick the row with a filter'>
      : WriteCheck<'modify', S, P, FocusAt<S, P>>;

type AlwaysFinds<S, P> = [PathKinds<S, P>] extends ['iso' | 'lens'] ? true : false;

/** A filter takes a row of the initial state or throws, so what every such row has is never removed. */
type FindsInFilteredRow<
  S,
  P,
  Read extends string = '',
> = P extends `${infer Before}[${infer Inside}]${infer Rest}`
  ?
      | (IsFilter<Inside> extends true
          ? AlwaysFinds<FocusAt<S, `${Read}${Before}[${Inside}]`>, AsPath<Rest>>
          : false)
      | FindsInFilteredRow<S, Rest, `${Read}${Before}[${Inside}]`>
  : false;

/** Text in brackets that starts with a quote may be a key, whatever it holds. */
type IsFilter<Inside> = Inside extends `${'"' | "'"}${string}`
  ? false
  : Inside extends `${string}${'=' | '<' | '>'}${string}`
    ? true
    : false;

/** What follows a bracket, as a path of its own. */
type AsPath<Rest> = Rest extends `${'!.' | '?.' | '.'}${infer Path}` ? Path : Rest;
