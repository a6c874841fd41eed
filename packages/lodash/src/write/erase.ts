import type { Key } from '../path/key';
import { owns } from '../values/fields';
import { isReserved } from './guard';
import { reachHolder } from './reach';

/** Deletes the last of `keys` in place. Returns false if that is refused. */
export function erase(object: unknown, keys: readonly Key[]): boolean {
  const last = keys.length - 1;
  if (last < 0) return true;
  const refusedByLodash = keys.some((key, at) =>
    key === '__proto__' ? !owns(object, key) : at < last && isReserved(key),
  );
  if (refusedByLodash) return false;
  const { node, shared } = reachHolder(object, keys);
  if (node == null) return true;
  return shared ? !owns(node, keys[last]) : Reflect.deleteProperty(Object(node), keys[last]);
}
