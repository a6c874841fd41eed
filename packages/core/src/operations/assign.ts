import type { Fields } from '../containers/built-ins';
import type { ChildEntry } from '../containers/port';
import { describe } from '../error';
import type { Route } from '../path/route';
import type { AsDeclared, SomeFields } from '../types/assigned';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { AsOptic } from '../types/signatures/parts';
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
import type { Assignable, FieldValues } from '../types/writes/assign';
import type { WritableKind } from '../types/writes/optics';
import { isEnumerable } from '../values/copy';
import { shapeOf } from '../values/shape';
import {
  childOf,
  commit,
  containerOf,
  holdsProperties,
  inheritsData,
  isKeyed,
  orCreated,
  ownKey,
} from '../walker/access';
import { visitRoot } from '../walker/link';
import { type Containers, failRun, isSame, type Run, rootParent, startWrite } from '../walker/run';
import type { Visit } from '../walker/visit';
import { bind } from './bind';
import { writeNothing } from './write';

/**
 * Writes each of the fields into every match, one level deep, and keeps the other fields.
 *
 * @param data The data, which is not changed.
 * @param target The path of the object to change. `''` is the data itself.
 * @param fields The new values by key. `undefined` is written like any value.
 * @returns A copy with the fields in it, or `data` if it holds them already.
 * @category Write
 * @example
 * ```ts
 * import { assign } from '@pathlens/core';
 *
 * assign({ user: { name: 'Ada', age: 36 } }, 'user', { age: 37 });
 * // => { user: { name: 'Ada', age: 37 } }
 * ```
 */
export const assign: AssignCall = /* @__PURE__ */ bind(assignAt, {});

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

/** What a spread would take from an object, or the entries of a map. */
function entriesOf(fields: unknown, run: Run): ChildEntry[] {
  const container = containerOf(fields, run);
  const hasKeys = container && isKeyed(container);
  if (hasKeys && !holdsProperties(container)) return [...container.entries(fields)];
  if (!hasKeys || (container.leaf && shapeOf(fields) === 'opaque')) {
    failRun(run, 'syntax', `assign takes an object of fields, found ${describe(fields)}`);
  }
  const given = fields as Fields;
  const entries = Object.keys(given).map((key): ChildEntry => [key, given[key]]);
  for (const key of Object.getOwnPropertySymbols(given)) {
    if (isEnumerable(given, key)) entries.push([key, given[key]]);
  }
  return entries;
}

/** A last visit that writes all the fields into its node at once, so that it is copied once. */
const assigning =
  (fields: readonly ChildEntry[], run: Run): Visit =>
  (node, _key, parent) => {
    const holder = orCreated(node, fields[0][0], parent);
    const container = containerOf(holder, run);
    if (!container) return commit(holder, container, fields, run);
    const changes: ChildEntry[] = [];
    for (const field of fields) {
      const key = ownKey(holder, container, field[0]);
      const isThere = isSame(childOf(holder, container, key), field[1]);
      if (!isThere || inheritsData(holder, container, key)) changes.push([key, field[1]]);
    }
    return changes.length ? commit(holder, container, changes, run) : node;
  };

export function assignAt(
  containers: Containers,
  source: unknown,
  route: Route,
  fields: unknown,
): unknown {
  const run = startWrite(containers, route);
  const entries = entriesOf(fields, run);
  if (!entries.length) return writeNothing(source, run);
  return visitRoot(source, assigning(entries, run), run, rootParent(source, containers));
}
