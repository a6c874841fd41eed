import { objects } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { isSealed } from '../documents/pass';
import { isElement, isTypedArray, isUnknownCollection, shapeOf } from '../values/shape';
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
function byFields(value: object, run: Run): AnyContainer | undefined {
  if (isTypedArray(value) || isElement(value)) return undefined;
  return Object.keys(value).length ? containerOf(value, run) : undefined;
}

/**
 * Enters an object of any class. An instance may keep its values behind getters, so it needs no
 * fields. An unknown collection, such as `Headers`, makes `containerOf` throw, which is better than
 * to lose what it holds.
 */
function ofAnyClass(value: object, run: Run): AnyContainer | undefined {
  const container = branchOf(value, run);
  if (container || isTypedArray(value)) return container;
  const needsNoFields = shapeOf(value) === 'instance' || isUnknownCollection(value);
  return needsNoFields ? containerOf(value, run) : byFields(value, run);
}

/** The caller asked to merge these two, so they are entered whatever their classes. */
export function sidesOfRoots(node: object, patch: object, run: Run): Sides {
  return isElement(node) ? {} : { data: containerOf(node, run), patch: ofAnyClass(patch, run) };
}

/** Below the roots, an object or a Map merges into any class, and an instance is a single value. */
export function sidesOfChildren(node: object, patch: object, run: Run): Sides {
  const source = branchOf(patch, run);
  if (!source || (source !== objects && isSealed(patch))) return {};
  return { data: isKeyed(source) ? ofAnyClass(node, run) : branchOf(node, run), patch: source };
}

/**
 * With `keys: 'existing'`, a value that was taken whole could bring keys that the data lacks. So
 * the patch's instances are entered too.
 */
export function sidesForExistingKeys(node: object, patch: object, run: Run): Sides {
  const usual = sidesOfChildren(node, patch, run);
  if (usual.patch) return usual;
  // Neither shows a field, so there are no keys to keep.
  if (isSealed(node) && isSealed(patch)) return {};

  const collection = branchOf(node, run);
  if (collection)
    return isKeyed(collection) ? { data: collection, patch: ofAnyClass(patch, run) } : {};
  if (shapeOf(node) !== 'instance') return {};
  return { data: containerOf(node, run), patch: byFields(patch, run) };
}
