import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { Path, ValidPath } from '../path';
import type { Renamable, Renamed } from '../renamed';
import type { Removable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic } from './parts';
import type { Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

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
    target: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): Outcome<Renamed<S, P, NoInfer<Key>>, Text, From, P>;
  <const Key, S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P>
      | NotATarget<P>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): unknown extends S ? Writer<S> : (data: S) => Renamed<S, P, NoInfer<Key>>;
  <const P extends Path | object, const Key, S = never>(
    target: NoContext<S, P>,
    key: Key,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'rename', P, never, unknown, Key, S>;
}
