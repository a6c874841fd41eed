import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable } from '../containers/write';
import { describe } from '../error';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { childOf, commit, containerOf, holds, holdsProperties, ownKey } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, failRun, type Run, startWrite } from '../walker/run';
import { equalTo } from './equal-keys';

/** The siblings that must be written again, behind the new key, for it to stand where `key` does. */
function entriesAfter(
  node: unknown,
  container: AnyContainer,
  key: unknown,
  run: Run,
): ChildEntry[] {
  const keepsOrder = container.storage || container.ordered?.(node);
  if (!keepsOrder || !isWritable(container)) return [];
  const entries = [...container.entries(node)];
  const isKey = equalTo(key, container);
  const at = entries.findIndex(([each]) => isKey(each));
  const later = at < 0 ? [] : entries.slice(at + 1);
  if (!holdsProperties(container) || !run.containers.inPlace?.willChange(node)) return later;
  // Deleted and assigned again, a getter or a store's observed field would become a plain value.
  const isAccessor = ([name]: ChildEntry): boolean =>
    !!Object.getOwnPropertyDescriptor(node, name as PropertyKey)?.get;
  return later.some(isAccessor) ? [] : later;
}

/** `node` with the child at `from` under the key `given`. */
function withKeyRenamed(node: unknown, from: unknown, given: unknown, run: Run): unknown {
  const container = containerOf(node, run);
  const refuse = (reason: string): never =>
    failRun(
      run,
      'unsupported',
      `Cannot rename '${printKey(from)}' in ${describe(node)}: ${reason}`,
    );
  if (container?.length) refuse('a list has indexes, not keys; use move');
  if (container?.members) refuse('a set has no keys; use set');
  const value = container ? childOf(node, container, from) : absent;
  // In place, an object that the data holds twice has been renamed already.
  if (!container || value === absent) return node;

  const to = ownKey(node, container, given);
  if (equalTo(from, container)(to)) return node;
  if (holds(node, container, to)) refuse(`the key '${printKey(to)}' is taken`);
  const later = entriesAfter(node, container, from, run);
  const deletions = later.map(([key]): ChildEntry => [key, absent]);
  return commit(node, container, [[from, absent], ...deletions, [to, value], ...later], run);
}

export function rename(
  containers: Containers,
  source: unknown,
  route: Route,
  key: unknown,
): unknown {
  const run = startWrite(containers, route);
  const root = new Place(source);

  const oldKeys = new Map<Place, unknown>();
  for (const place of findPlaces(route.steps, root, run)) {
    if (place.stored === absent) continue;
    const holder = place.above;
    if (!holder || place.via) {
      const what = place.via ? `the focus of ${place.via.text}` : 'the root';
      failRun(run, 'unsupported', `Cannot rename ${what}: it has no key`);
    }
    if (oldKeys.has(holder)) {
      const reason = `two matches in ${describe(holder.value)} cannot share one key`;
      failRun(run, 'unsupported', `Cannot rename to '${printKey(key)}': ${reason}`);
    }
    oldKeys.set(holder, place.key);
    holder.select();
  }

  const focus: Rebuild = (holder, node, parent) =>
    withKeyRenamed(rebuildBelow(holder, node, parent, focus, run), oldKeys.get(holder), key, run);
  return rebuild(root, source, undefined, focus, run);
}
