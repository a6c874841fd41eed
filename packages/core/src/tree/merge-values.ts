import { absent, isUnset } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { Pairs } from '../documents/pairs';
import { ascend, descend, type Pass, startPass } from '../documents/pass';
import { Revisits, type Visits } from '../documents/revisits';
import { deepCopy } from '../values/deep-copy';
import { isObject } from '../values/shape';
import { childOf, commit, holds, inheritsData, isKeyed, ownKey } from '../walker/access';
import { elementsOf, withElements } from '../walker/elements';
import { isSame, shared } from '../walker/run';
import { sameData } from '../walker/same-data';
import { givenBy } from './given';
import { type Sides, sidesForExistingKeys, sidesOfChildren, sidesOfRoots } from './merge-sides';
import type { ArraysMode, KeysMode } from './types/merged';

// The walk of `merge`, which goes through the data and the patch side by side.

/** The state of one merge. */
interface Merge {
  readonly pass: Pass;
  readonly writes: KeysMode;
  readonly arrays: ArraysMode;
  readonly merged: Pairs<unknown>;
  /** Set under `mutate`. */
  readonly visits: Visits<object> | undefined;
}

function sidesOf(node: object, patch: object, { pass, writes }: Merge): Sides {
  if (!pass.keys.length) return sidesOfRoots(node, patch, pass.run);
  if (writes === 'existing') return sidesForExistingKeys(node, patch, pass.run);
  return sidesOfChildren(node, patch, pass.run);
}

/** A value of the patch, as the data is to hold it. */
const toStore = (value: unknown, { visits }: Merge): unknown => (visits ? deepCopy(value) : value);

/** A value that equals a class's default is written all the same, to give the object its own. */
const restatesDefault = (
  node: unknown,
  container: AnyContainer,
  key: unknown,
  value: unknown,
  { writes, pass }: Merge,
): boolean =>
  value !== undefined &&
  writes !== 'missing' &&
  inheritsData(node, container, key) &&
  sameData(childOf(node, container, key), value, pass.run);

function mergeChildren(
  node: object,
  container: AnyContainer,
  patch: object,
  source: AnyContainer,
  merge: Merge,
): unknown {
  const { pass, merged } = merge;
  const known = merged.get(node, patch);
  if (known) return shared(known, pass.run);
  const revisited = merge.visits ? merge.visits.resultFor(node, patch) : absent;
  if (revisited !== absent) return revisited;

  const { steps } = merged;
  const changes: ChildEntry[] = [];
  descend(pass, patch);
  for (const given of givenBy(patch, source, node, container, pass.run)) {
    merged.steps++;
    const key = ownKey(node, container, given[0]);
    const value = given[1];
    const before = childOf(node, container, key);
    if (before === absent && merge.writes === 'existing') continue;
    pass.keys.push(key);
    const after = mergeValue(before, value, merge);
    pass.keys.pop();
    if (!isSame(before, after)) changes.push([key, after]);
    else if (restatesDefault(node, container, key, value, merge)) {
      changes.push([key, toStore(value, merge)]);
    }
  }
  ascend(pass);
  const result = changes.length ? commit(node, container, changes, pass.run) : node;
  merged.note(node, patch, result, steps);
  merge.visits?.note(node, patch, result);
  return result;
}

/** The two as one, or `absent` if they are not of kinds that merge. */
function mergeObjects(node: object, patch: object, merge: Merge): unknown {
  const { data: container, patch: source } = sidesOf(node, patch, merge);
  if (!container || !source || isKeyed(container) !== isKeyed(source)) return absent;
  if (isKeyed(container) || (merge.arrays === 'merge' && container.length && source.length)) {
    return mergeChildren(node, container, patch, source, merge);
  }
  if (merge.arrays === 'replace') return absent;
  const added = elementsOf(patch, source).filter(
    (element) => !(container.members && holds(node, container, element)),
  );
  return withElements(node, container, [...elementsOf(node, container), ...added], merge.pass.run);
}

/** What stands in the place of `node` after the merge. */
function mergeValue(node: unknown, patch: unknown, merge: Merge): unknown {
  if (patch === undefined) return node;
  const merged = isObject(node) && isObject(patch) ? mergeObjects(node, patch, merge) : absent;
  if (merged !== absent) return merged;
  if (merge.writes === 'missing' && !isUnset(node)) return node;
  return merge.visits?.keeps(node, patch) ? node : toStore(patch, merge);
}

/** Merges a patch into the data. `writes` says which of its keys are written. */
export function mergeRoots(
  data: unknown,
  patch: unknown,
  pass: Pass,
  writes: KeysMode,
  arrays: ArraysMode,
): unknown {
  const copying = (node: object, part: object, visits: Visits<object>): unknown =>
    mergeValue(node, part, {
      pass: startPass(undefined),
      writes,
      arrays,
      merged: new Pairs(),
      visits,
    });
  const visits = pass.run.containers.inPlace ? new Revisits(copying, pass.run) : undefined;
  return mergeValue(data, patch, { pass, writes, arrays, merged: new Pairs(), visits });
}
