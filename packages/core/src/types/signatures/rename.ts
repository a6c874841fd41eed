import type { Deferred, InContext, Later, NoContext, Unless, Writer } from '../data-last';
import type { Path, ValidPath } from '../path';
import type { Renamable, Renamed } from '../renamed';
import type { Removable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable } from './parts';

export interface RenameCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const Key, const P extends Target = never, A = never>(
    data: S,
    target: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): Renamed<S, P, NoInfer<Key>>;
  <const Key, S = never, const P extends Target = never, A = never>(
    target: (InContext<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    key: Key & NoInfer<Renamable<S, P>>,
  ): unknown extends S ? Writer<S> : (data: S) => Renamed<S, P, NoInfer<Key>>;
  <const P extends Path, const Key, S = never>(
    target: NoContext<S, P>,
    key: Key,
    ...none: Unless<S>
  ): Later<S, Deferred<'rename', P, never, unknown, Key>>;
}
