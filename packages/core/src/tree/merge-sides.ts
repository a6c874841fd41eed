import type { AnyContainer } from '../containers/port';
import { isSealed } from '../documents/pass';
import { hidesKeys, isElement, isObject, isTypedArray, shapeOf } from '../values/shape';
import { branchOf, containerOf, isKeyed } from '../walker/access';
import type { Run } from '../walker/run';

// Decides whether `merge` looks inside a value of the data and a value of the patch, or takes the
// patch's value whole. Each function is one case.

/** The containers through which the two are entered. If either is missing, they do not merge. */
export interface Sides {
  readonly data?: AnyContainer;
  readonly patch?: AnyContainer;
}

/** Enters an object of any class by its fields. One that has none, such as a Date, is only a value. */
function byFields(value: unknown, run: Run): AnyContainer | undefined {
  if (!isObject(value) || isTypedArray(value) || isElement(value)) return undefined;
  return Object.keys(value).length ? containerOf(value, run) : undefined;
}

/**
 * Enters a patch of any class. An instance may give its values through getters, so it needs no
 * fields. An unknown collection, such as `Headers`, makes `containerOf` throw, which is better than
 * to merge nothing.
 */
function patchOfAnyClass(patch: unknown, run: Run): AnyContainer | undefined {
  const needsNoFields = shapeOf(patch) === 'instance' || (isObject(patch) && hidesKeys(patch));
  return branchOf(patch, run) ?? (needsNoFields ? containerOf(patch, run) : byFields(patch, run));
}

/** The caller asked to merge these two, so they are entered whatever their classes. */
export function sidesOfRoots(node: unknown, patch: unknown, run: Run): Sides {
  if (isObject(node) && isElement(node)) return {};
  const data = containerOf(node, run);
  return data ? { data, patch: patchOfAnyClass(patch, run) } : {};
}

/** Below the roots, objects and collections merge, and a class instance is a single value. */
export function sidesOfChildren(node: unknown, patch: unknown, run: Run): Sides {
  return isSealed(patch) ? {} : { data: branchOf(node, run), patch: branchOf(patch, run) };
}

/**
 * With `keys: 'existing'`, a value that was taken whole could bring keys that the data lacks. So
 * instances are entered too.
 */
export function sidesForExistingKeys(node: unknown, patch: unknown, run: Run): Sides {
  // Neither shows a field, so there are no keys to keep.
  if (isSealed(node) && isSealed(patch)) return {};

  const collection = branchOf(node, run);
  if (collection && isKeyed(collection))
    return { data: collection, patch: patchOfAnyClass(patch, run) };
  if (collection) return { data: collection, patch: branchOf(patch, run) };
  if (shapeOf(node) !== 'instance') return {};
  return { data: containerOf(node, run), patch: branchOf(patch, run) ?? byFields(patch, run) };
}
