import { builtInFor, instances } from '../containers/built-ins';
import { listingErrors } from '../containers/errors';
import type { AnyContainer } from '../containers/port';
import { cannotEnter, fieldsOfCollection } from '../containers/unknown-collections';
import { isElement, isError, isUnknownCollection, shapeOf, tagOf } from '../values/shape';
import { type Containers, failRun, type Run } from './run';

// Which container a value is entered through, if any.

/** The first of the user's containers that handles `node`, or else the built-in one. */
function claimant(node: unknown, containers: Containers): AnyContainer | undefined {
  if (typeof node !== 'object' || !node) return undefined;
  for (const container of containers) if (container.is(node)) return container;
  return builtInFor(node);
}

/** The container that a segment enters `node` through. Primitives and functions have none. */
export function containerOf(node: unknown, run: Run): AnyContainer | undefined {
  const container = claimant(node, run.containers);
  return container === instances && isUnknownCollection(node as object)
    ? fieldsOfCollection(node as object, (reason) => failRun(run, 'unsupported', reason))
    : container;
}

/**
 * The container that a walk such as `**` enters `node` through. A leaf, such as a Date or a class
 * instance, has none, but for the instance at which the walk starts.
 */
export function branchOf(node: unknown, run: Run): AnyContainer | undefined {
  const container = claimant(node, run.containers);
  if (!container?.leaf) return container;
  return node === run.entered && container.storage === 'fields' && !isElement(node as object)
    ? containerOf(node, run)
    : undefined;
}

/**
 * The container that a search enters `node` through. What lists no contents, such as a Date, has
 * none. A collection that no container handles is refused, since it may hold what is searched for.
 */
export function searchedContainerOf(node: object, run: Run): AnyContainer | undefined {
  const container = claimant(node, run.containers) as AnyContainer;
  if (!container.leaf) return container;
  if (container.storage !== 'fields' || isElement(node) || /^Weak/.test(tagOf(node)))
    return undefined;
  if (isUnknownCollection(node)) failRun(run, 'unsupported', cannotEnter(node));
  if (isError(node)) return listingErrors(container);
  // A URL lists no keys, but a search for `password` must not pass over one that has a password.
  const hasContents =
    tagOf(node) === 'URL' ? (node as { password?: string }).password : Object.keys(node).length;
  return hasContents || shapeOf(node) === 'instance' ? container : undefined;
}
