import { whenShape } from '@pathlens/core';
import { appendAll, assignToKeyed } from '@pathlens/core/adapter';
import { describe, fail } from '../error';
import { isPlain } from '../values';
import type { Edit, Request } from './edit';

/** Fails for a match that is not what the action needs. */
const refusing =
  (wanted: string, { type, path, table }: Request) =>
  (match: unknown): void => {
    const isObject = typeof match === 'object';
    // Core has the better reason for these, such as that the collection needs an adapter.
    if (isObject && table.has(match, whenShape('opaque'))) return;
    const reason = `${type} needs ${wanted}, found ${describe(match)}`;
    fail(isObject ? 'unsupported' : 'not-a-container', reason, path);
  };

/** Writes each key of an object or a map into each match. */
export const merge: Edit = (request) => {
  const { type, path, value: fields, table } = request;
  if (!isPlain(fields) && !table.has(fields, whenShape('map'))) {
    const reason = `${type} needs a plain object or a map to merge, found ${describe(fields)}`;
    fail('syntax', reason, path);
  }
  return assignToKeyed(path, fields, table.containers, refusing('an object or a map', request));
};

/** Adds items to the end of each list or set. */
export const append: Edit = (request) => {
  const { type, path, value: items, table } = request;
  if (!Array.isArray(items)) {
    return fail('syntax', `${type} needs an array of items, found ${describe(items)}`, path);
  }
  return appendAll(path, items, table.containers, refusing('a list or a set', request));
};
