import { absent, shapeOf } from '@pathlens/core';
import { isStoredAt, type Key } from '../data/properties';
import { isObject } from '../data/raw';
import type { Node } from './node';
import type { Site } from './site';

// Fast path: most paths have only keys and `*`, and most writes are of one key at one place. Comparing
// the keys then saves running the path before and after the write.

const hasPlainKeys = ({ kind, source }: Node): boolean =>
  kind === 'array' || (kind === 'object' && shapeOf(source) !== 'opaque');

/** Whether a path's key, which is `absent` for `*`, finds the child at `key`. */
const finds = (wanted: unknown, holder: Node, key: unknown): boolean =>
  (wanted === absent || wanted === key) && (holder.kind !== 'array' || typeof key === 'number');

/** Whether the rest of a path is sure to pass no getter, and not to come back to the write's route. */
function staysAway(keys: readonly unknown[], from: number, start: object, site: Site): boolean {
  let object = start;
  // Away from the route, a wildcard finds nothing that the write can change.
  for (let at = from; at === from || keys[at] !== absent; at++) {
    const key = keys[at] as Key;
    if (key === 'length' || (typeof key !== 'string' && typeof key !== 'number')) return false;
    const own = Object.getOwnPropertyDescriptor(object, key);
    if (!own) return !(key in object) && !`${key}`.startsWith('-');
    if (!('value' in own)) return false;
    if (at === keys.length - 1 || !isObject(own.value)) return true;
    const shape = shapeOf(own.value);
    if (shape !== 'plain' && shape !== 'list') return false;
    if (site.homes.some(({ source }) => source === own.value)) return false;
    object = own.value;
  }
  return true;
}

/**
 * Whether a path of keys and wildcards hears a write as a listener with no path would, or hears
 * nothing of it. It gives `undefined` where only running the path can tell.
 */
export function hearsByKeys(keys: readonly unknown[], site: Site, root: Node): boolean | undefined {
  const { homes, keys: written } = site;
  const height = homes.indexOf(root);
  if (height < 0 || written?.length !== 1 || !site.hasOneRoute()) return undefined;
  for (let at = 0; at < keys.length; at++) {
    // The write is above the matches, and may replace any number of them.
    if (at > height) return undefined;
    const holder = homes[height - at];
    const key = at < height ? homes[height - at - 1].key : written[0];
    if (!hasPlainKeys(holder) || (at < height && !isStoredAt(holder.source, key))) return undefined;
    if (finds(keys[at], holder, key)) continue;
    const isOtherKey = !isObject(keys[at]) && String(keys[at]) !== String(key);
    return isOtherKey && staysAway(keys, at, holder.source, site) ? false : undefined;
  }
  return true;
}
