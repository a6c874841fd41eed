import { maybe, must, type Path } from '@pathlens/core';
import { isMarker } from '@pathlens/core/adapter';
import { describe, fail } from '../error';
import type { Markers } from '../types/actions';
import { isPlain } from '../values';

// An action holds a key array as its bare keys, so that any code can read the state with it. What
// `must` and `maybe` say of those keys stands in a field beside it.

const isJsonKey = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'boolean' || key === null || Number.isFinite(key);

/** The key array, if JSON keeps each key as it is. */
function checkedKeys(keys: unknown, type: string): unknown[] {
  if (!Array.isArray(keys)) {
    fail('syntax', `${type} needs a path string or a key array, found ${describe(keys)}`);
  }
  const lost = keys.findIndex((key) => !isJsonKey(key));
  if (lost < 0) return keys;
  const reason = `${type} cannot carry ${describe(keys[lost])} as key ${lost}: it is not JSON`;
  return fail('syntax', reason, keys);
}

/** The JSON form of the path that a creator was given. Keys are copied, since their owner may change them. */
export function encodePath(path: unknown, type: string): [path: Path, markers?: Markers] {
  if (typeof path === 'string') return [path];
  if (!Array.isArray(path) || !path.some(isMarker)) return [[...checkedKeys(path, type)]];
  const markers: Markers = {};
  const keys = path.map((key, index) => {
    if (!isMarker(key)) return key;
    markers[index] = key['~marker'];
    return key.key;
  });
  return [checkedKeys(keys, type), markers];
}

/** The path that `encodePath` was given. */
export function decodePath(path: unknown, markers: unknown, type: string): Path {
  const misfit = (): never => fail('syntax', `${type}: its markers do not fit its keys`, path);
  if (typeof path === 'string') return markers === undefined ? path : misfit();
  if (markers === undefined) return checkedKeys(path, type);
  const keys = [...checkedKeys(path, type)];
  if (!isPlain(markers)) return misfit();
  for (const name of Object.keys(markers)) {
    const how = markers[name];
    const index = Number(name);
    if (name !== `${index}` || !(index in keys) || (how !== 'must' && how !== 'maybe')) misfit();
    keys[index] = how === 'must' ? must(keys[index]) : maybe(keys[index]);
  }
  return keys;
}
