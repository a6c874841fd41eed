import { absent } from '../absent';
import { type Fields, objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable } from '../containers/write';
import { copiesByAssignment, copyNaming, isPlainName } from '../containers/write/literals';
import { describe } from '../error';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { Path, ValidPath } from '../types/path';
import type { Renamable, Renamed } from '../types/renamed';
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
import type { Removable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import { owns } from '../values/properties';
import { childOf, commit, holds, ownKey } from '../walker/access';
import { editParents, type ParentEdit } from '../walker/parents';
import type { Place } from '../walker/place';
import { type Containers, failRun, type Run, shared, startWrite } from '../walker/run';
import { bind } from './bind';
import { equalTo } from './equal-keys';

/**
 * Puts each match under a new key, at the same position among its siblings.
 *
 * A key that is taken is an `unsupported` error, since its value would be lost. So is a match in a
 * list or a Set, which has no key to rename.
 *
 * @param data The data, which is not changed.
 * @param target A target that ends at a key of an object or a Map.
 * @param key The new key, which must not be taken.
 * @returns A copy with the new key, or `data` if nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { rename } from '@pathlens/core';
 *
 * rename([{ user_id: 7 }], '[*].user_id', 'id'); // => [{ id: 7 }]
 * ```
 */
export const rename: RenameCall = /* @__PURE__ */ bind(renameAt, { relocates: true });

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
  ): Writer<S, Renamed<S, P, NoInfer<Key>>>;
  <const P extends Path | AnyData, const Key, S = never>(
    target: NoContext<S, P>,
    key: Key,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'rename', P, never, unknown, Key, S>;
}

/** The siblings that must be written again, behind the new key, for it to stand where `key` does. */
function entriesAfter(node: unknown, container: AnyContainer, key: unknown): ChildEntry[] {
  const keepsOrder = container.storage || container.ordered?.(node);
  if (!keepsOrder || !isWritable(container)) return [];
  const entries = [...container.entries(node)];
  const isKey = equalTo(key, container);
  const at = entries.findIndex(([each]) => isKey(each));
  return at < 0 ? [] : entries.slice(at + 1);
}

/**
 * Fast path: one loop over a literal's keys saves deleting the later ones and writing them again.
 * It gives `undefined` for any case but the usual one.
 */
function renamedInLiteral(node: unknown, from: unknown, to: string, run: Run): Fields | undefined {
  if (typeof from !== 'string' || !copiesByAssignment(node)) return undefined;
  if (!owns(node, from) || owns(node, to)) return undefined;
  // A batch does not know this copy, so it must stop changing what is inside.
  const copy = copyNaming(shared(node, run) as Fields, (key) => (key === from ? to : key));
  // The loop does not meet a hidden key.
  return owns(copy, to) ? copy : undefined;
}

/** `node` with the child at `from` under the free key `to`. */
function withKeyRenamed(
  node: unknown,
  container: AnyContainer,
  from: unknown,
  to: unknown,
  run: Run,
): unknown {
  const { inPlace } = run.containers;
  const renamed: ChildEntry = [to, childOf(node, container, from)];
  // In place, a write touches only the keys that it names.
  const later = inPlace && container.storage ? [] : entriesAfter(node, container, from);
  const deletions = later.map(([key]): ChildEntry => [key, absent]);
  return commit(node, container, [[from, absent], ...deletions, renamed, ...later], run);
}

function refuseWithoutKey({ stored, via }: Place, run: Run): void {
  if (stored === absent) return;
  const what = via ? `the focus of ${via.text}` : 'the root';
  failRun(run, 'unsupported', `Cannot rename ${what}: it has no key`);
}

const refuseRename = (node: unknown, key: unknown, reason: string, run: Run): never =>
  failRun(run, 'unsupported', `Cannot rename '${printKey(key)}' in ${describe(node)}: ${reason}`);

export function renameAt(
  containers: Containers,
  source: unknown,
  route: Route,
  given: unknown,
): unknown {
  const mayLoop = !containers.inPlace && isPlainName(given);
  const edit: ParentEdit['edit'] = (node, container, keys, run) => {
    if (!container) return node;
    if (mayLoop && container === objects && keys.length === 1) {
      const copy = renamedInLiteral(node, keys[0], given, run);
      if (copy) return copy;
    }
    const present = keys.filter((key) => childOf(node, container, key) !== absent);
    if (!present.length) return node;
    if (present.length > 1) {
      const reason = `two matches in ${describe(node)} cannot share one key`;
      failRun(run, 'unsupported', `Cannot rename to '${printKey(given)}': ${reason}`);
    }
    const from = present[0];
    if (container.length) refuseRename(node, from, 'a list has indexes, not keys; use move', run);
    if (container.members) refuseRename(node, from, 'a set has no keys; use set', run);
    if (given === absent) refuseRename(node, from, 'absent is not a key', run);
    const to = ownKey(node, container, given);
    if (!holds(node, container, to)) return withKeyRenamed(node, container, from, to, run);
    return equalTo(from, container)(to)
      ? node
      : refuseRename(node, from, `the key '${printKey(to)}' is taken`, run);
  };
  return editParents(source, { edit, withoutKey: refuseWithoutKey }, startWrite(containers, route));
}
