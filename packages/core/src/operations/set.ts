import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { KeyedFocus, KeyVerdict } from '../types/last-key';
import type { Path, ValidPath } from '../types/path';
import type { AsOptic, IfAllFit, OnlyGeneric } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Unfrozen } from '../types/unfrozen';
import type { Writable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import type { WriteAt } from '../types/writes/value';
import { copyWith, fastKeys, fastSet } from '../walker/fast-write';
import { type Containers, startWrite } from '../walker/run';
import type { Compiled } from '../walker/visit';
import { bind } from './bind';
import { write } from './write';

/**
 * Writes `value` at every match, creating what is missing.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param value The value to write.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { set } from '@pathlens/core';
 *
 * set({ tags: ['a'] }, 'tags[+]', 'b'); // => { tags: ['a', 'b'] }
 * ```
 */
export const set: SetCall = /* @__PURE__ */ bind(setAt, { takes: 'value' });

export interface SetCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    value: NoInfer<A | WriteAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | NotATarget<P>,
    value: NoInfer<A | WriteAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const V, S = never>(
    target: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'set', P, Unfrozen<V>, unknown, never, S>;
  // For a last key that is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'set'>>,
    value: NoInfer<KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): S;
  <S, const P extends Path>(
    path: IfAllFit<P, KeyVerdict<S, P, 'set'>>,
    value: NoInfer<KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): (data: S) => S;
}

export function setAt(
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown {
  const keys = fastKeys(containers, route);
  if (keys && value !== absent) {
    const compiled = route.compiled as Compiled | undefined;
    const result = compiled?.set
      ? compiled.set(source, value)
      : fastSet(source, keys, value, copyWith);
    if (result !== absent) return result;
  }
  return setByWalk(containers, source, route, value);
}

/** A function of its own, so that the fast write allocates no closure. */
function setByWalk(containers: Containers, source: unknown, route: Route, value: unknown): unknown {
  const run = startWrite(containers, route);
  run.overwrites = true;
  return write(source, run, () => value);
}
