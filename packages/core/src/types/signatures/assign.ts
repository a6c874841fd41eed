import type { AsDeclared, SomeFields } from '../assigned';
import type { Deferred, InContext, Later, NoContext, Unfrozen, Unless, Writer } from '../data-last';
import type { FocusAt, Path, ValidPath } from '../path';
import type { StrictFields } from '../strict/assign';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable } from './parts';

export interface AssignCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never, Given = object>(
    data: S,
    target: ValidPath<S, P> | AsOptic<WritableKind, S, A, P>,
    fields: NoInfer<SomeFields<A | FocusAt<S, P>>> &
      AsDeclared<NoInfer<A | FocusAt<S, P>>, Given> &
      NoInfer<StrictFields<S, P, Given>>,
  ): S;
  <S = never, const P extends Target = never, A = never, Given = object>(
    target: InContext<S, P> | AsOptic<WritableKind, S, A, P>,
    fields: NoInfer<SomeFields<A | FocusAt<S, P>>> &
      AsDeclared<NoInfer<A | FocusAt<S, P>>, Given> &
      NoInfer<StrictFields<S, P, Given>>,
  ): Writer<S>;
  <const P extends Path, const Given extends object, S = never>(
    target: NoContext<S, P>,
    fields: Given,
    ...none: Unless<S>
  ): Later<S, Deferred<'assign', P, Unfrozen<Given>>>;
}
