import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { AsOptic, Update } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Writable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import type { WriteAt } from '../types/writes/value';
import { type Containers, expectCallback, startWrite } from '../walker/run';
import { bind } from './bind';
import { type Mapping, write } from './write';

/**
 * As `modify`, but a missing value is passed as `undefined` and created.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { upsert } from '@pathlens/core';
 *
 * const hits: Record<string, number> = {};
 * upsert(hits, 'home', (n) => (n ?? 0) + 1); // => { home: 1 }
 * ```
 */
export const upsert: UpsertCall = /* @__PURE__ */ bind(upsertAt, { takes: 'callback' });

export interface UpsertCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | MisreadCallback<From, P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | WriteAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P> | undefined, A | WriteAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In | undefined, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'upsert', P, Out, In | undefined, never, S>;
}

export function upsertAt(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Mapping,
): unknown {
  expectCallback(fn, route);
  return write(source, startWrite(containers, route), (node, key) =>
    fn(node === absent ? undefined : node, key),
  );
}
