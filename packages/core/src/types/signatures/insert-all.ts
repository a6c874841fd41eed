import type { Deferred, InContext, Later, NoContext, Unfrozen, Unless, Writer } from '../data-last';
import type { ElementAt } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable } from './parts';

export interface InsertAllCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never>(
    data: S,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>,
    values: readonly NoInfer<A | ElementAt<S, P>>[],
  ): S;
  <S = never, const P extends Target = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P>,
    values: readonly NoInfer<A | ElementAt<S, P>>[],
  ): Writer<S>;
  <const P extends Path, const V, S = never>(
    position: NoContext<S, P>,
    values: readonly V[],
    ...none: Unless<S>
  ): Later<S, Deferred<'insert', P, Unfrozen<V>>>;
}
