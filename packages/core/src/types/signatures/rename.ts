import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { Path, ValidPath } from '../path';
import type { Renamable, Renamed } from '../renamed';
import type { Target } from '../targets';
import type { Removable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { AsOptic, Unneeded } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface RenameCall {
  <
    S extends Data<Text, From, P>,
    const Key,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): Outcome<Renamed<S, P, NoInfer<Key>>, S, Text, From, P>;
  <const Key, S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): unknown extends S ? Writer<S> : (data: S) => Renamed<S, P, NoInfer<Key>>;
  <const P extends Path | AnyData, const Key, S = never>(
    target: NoContext<S, P>,
    key: Key,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'rename', P, never, unknown, Key, S>;
}
