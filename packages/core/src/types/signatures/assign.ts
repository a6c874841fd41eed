import type { AsDeclared, SomeFields } from '../assigned';
import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { FocusAt, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Unfrozen } from '../unfrozen';
import type { Assignable, FieldValues } from '../writes/assign';
import type { WritableKind } from '../writes/optics';
import type { AsOptic } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface AssignCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Given = object,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> | AsOptic<WritableKind, S, A, P>) & NoInfer<Assignable<S, P, Given>>,
    fields: NoInfer<SomeFields<A | FocusAt<S, P>>> &
      AsDeclared<NoInfer<A | FocusAt<S, P>>, Given> &
      NoInfer<FieldValues<S, P, Given>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never, Given = object>(
    target:
      | ((InContext<S, P> | AsOptic<WritableKind, S, A, P>) & NoInfer<Assignable<S, P, Given>>)
      | NotATarget<P>,
    fields: NoInfer<SomeFields<A | FocusAt<S, P>>> &
      AsDeclared<NoInfer<A | FocusAt<S, P>>, Given> &
      NoInfer<FieldValues<S, P, Given>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const Given extends object, S = never>(
    target: NoContext<S, P>,
    fields: Given,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'assign', P, Unfrozen<Given>, unknown, never, S>;
}
