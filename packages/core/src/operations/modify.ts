import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { KeyedFocus, KeyVerdict } from '../types/last-key';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { AsOptic, IfAllFit, OnlyGeneric, Update } from '../types/signatures/parts';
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
import { fastKeys } from '../walker/fast-write';
import { type Containers, expectCallback, startWrite } from '../walker/run';
import type { Compiled } from '../walker/visit';
import { bind } from './bind';
import { type Mapping, write } from './write';

/**
 * Maps each match with `fn(value, key)`. It creates nothing.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { modify } from '@pathlens/core';
 *
 * modify({ prices: [10, 20] }, 'prices[*]', (price) => price / 2);
 * // => { prices: [5, 10] }
 * ```
 */
export const modify: ModifyCall = /* @__PURE__ */ bind(modifyAt, { takes: 'callback' });

export interface ModifyCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | MisreadCallback<From, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modify', P, Out, In, never, S>;
  // For a last key that is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: NoInfer<(value: KeyedFocus<S, P>, key: unknown) => KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): S;
  <S, const P extends Path>(
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: NoInfer<(value: KeyedFocus<S, P>, key: unknown) => KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): (data: S) => S;
}

export function modifyAt(
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Mapping,
): unknown {
  expectCallback(fn, route);
  const compiled = route.compiled as Compiled | undefined;
  const keys = fastKeys(containers, route);
  if (keys && compiled?.modify) {
    const result = compiled.modify(source, fn);
    if (result !== absent) return result;
  }
  return modifyByWalk(containers, source, route, fn);
}

/** A function of its own, so that the fast write allocates no closure. */
const modifyByWalk = (
  containers: Containers,
  source: unknown,
  route: Route,
  fn: Mapping,
): unknown =>
  write(source, startWrite(containers, route), (node, key) =>
    node === absent ? node : fn(node, key),
  );
