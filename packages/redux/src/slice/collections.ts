import { filtersOf, type shapeOf, type Target, whenShape } from '@pathlens/core';
import { describe, fail } from '../error';
import { chain, inOne, type Write } from '../table';
import { isPlain } from '../values';
import type { Edit, Request } from './edit';

// Each edit is a batch of core's own writers, so a batch of actions copies a collection only once.
// A missing match is left to core to create, which knows what its parent's children become.

type Shape = ReturnType<typeof shapeOf>;

/** A write that changes nothing, and fails if a match is a primitive or has one of these shapes. */
function refusing(shapes: Shape[], wanted: string, { type, path, table }: Request): Write {
  return table.modify(chain(path, whenShape('opaque', ...shapes)), (match) => {
    if (match === undefined || match === null) return match;
    const isObject = typeof match === 'object';
    // Core has the better reason for these, such as that the collection needs an adapter.
    if (isObject && table.has(match, whenShape('opaque'))) return match;
    const reason = `${type} needs ${wanted}, found ${describe(match)}`;
    return fail(isObject ? 'unsupported' : 'not-a-container', reason, path);
  });
}

/** Writes each key of an object or a map into each match. */
export const merge: Edit = (request) => {
  const { type, path, value: fields, table } = request;
  if (!isPlain(fields) && !table.has(fields, whenShape('map'))) {
    const reason = `${type} needs a plain object or a map to merge, found ${describe(fields)}`;
    fail('syntax', reason, path);
  }
  const check = refusing(['list', 'set'], 'an object or a map', request);
  return inOne([check, table.assign(path, fields)]);
};

/** Adds items to the end of each list or set. */
export const append: Edit = (request) => {
  const { type, path, value: items, table } = request;
  if (!Array.isArray(items)) {
    return fail('syntax', `${type} needs an array of items, found ${describe(items)}`, path);
  }
  const check = refusing(['plain', 'map', 'instance'], 'a list or a set', request);
  const addEachItem = (to: Target): Write[] =>
    items.map((item) => table.set(chain(to, '[+]'), item));

  // A set has no positions, so it takes its items one by one. A filter could stop matching between
  // two of them, and in that case each set is found once and then replaced.
  const sets = chain(path, whenShape('set'));
  const mayStopMatching =
    items.length > 1 && typeof path === 'string' && filtersOf(path).length > 0;
  const addToSets = mayStopMatching
    ? table.modify(sets, (members) => inOne(addEachItem([]))(members))
    : inOne(addEachItem(sets));
  const addToLists = table.insertAll(chain(path, whenShape('list', 'opaque'), '[+]'), items);
  return inOne([check, addToSets, addToLists]);
};
