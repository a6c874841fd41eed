import { absent } from '../absent';
import type { Insertion } from '../containers/port';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { ElementAt } from '../types/lists';
import type { Path, ValidPath } from '../types/path';
import type { AsOptic, Unneeded } from '../types/signatures/parts';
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
import { editParents, type ParentEdit } from '../walker/parents';
import { type Containers, type Run, startWrite } from '../walker/run';
import { spliced } from '../walker/spliced';
import { bind } from './bind';
import { expectList, expectPosition, refuseNoPosition } from './positions';
import { writeNothing } from './write';

/**
 * Puts `value` into a list at each position, and shifts the later elements.
 *
 * `[-1]` means before the last element, and the list's length means the end. `[0]` and `[+]` create
 * a list that is missing. An index past either end is an `out-of-range` error, and a position that
 * is not in a list is `unsupported`.
 *
 * @param data The data, which is not changed.
 * @param position A path that ends in a list: an index, `[+]`, or a filter for "before the match".
 * @param value The new element.
 * @returns A copy with the element in it, or `data` if nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { insert } from '@pathlens/core';
 *
 * insert({ log: ['b'] }, 'log[0]', 'a'); // => { log: ['a', 'b'] }
 * ```
 */
export const insert: InsertCall = /* @__PURE__ */ bind(insertAt, {});

export interface InsertCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const V, S = never>(
    position: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'insert', P, Unfrozen<V>, unknown, never, S>;
}

export function insertAt(
  containers: Containers,
  source: unknown,
  route: Route,
  value: unknown,
): unknown {
  return insertEach(source, value === absent ? [] : [value], startWrite(containers, route));
}

/** Puts all the values at each position. */
export function insertEach(source: unknown, values: readonly unknown[], run: Run): unknown {
  if (!values.length) return writeNothing(source, run);
  const edit: ParentEdit['edit'] = (list, found, keys) => {
    const container = expectList(list, found, keys[0], run);
    const length = container.length(list);
    const insertions = keys.map(
      (key): Insertion => [expectPosition('insert at', key, length, run), values],
    );
    if (insertions.length > 1) insertions.sort((a, b) => a[0] - b[0]);
    return spliced(list, container, [], insertions, run);
  };
  return editParents(source, { edit, withoutKey: refuseNoPosition }, run);
}
