import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import { owns } from '../values/properties';
import { isLiteral } from '../values/shape';
import { childOf, containerOf, isIndex, ownKey } from './access';
import type { Run } from './run';

// Literal keys have a fast path for the usual case, a name in an object literal or an index in an
// array, which saves finding a container and, in a write, building a list of changes.

/** Whether it is an object literal and the key a name, or it is an array and the key an index. */
export const isUsual = (node: unknown, key: unknown): node is Fields =>
  typeof key === 'string' ? isLiteral(node) : Array.isArray(node) && isIndex(key);

/** Whether a key can be read with no check that it is own, because no usual node inherits it. */
export const isDirect = (key: unknown): boolean =>
  typeof key === 'string' ? !(key in Object.prototype) : isIndex(key);

/** The child of a usual node at a direct key. `undefined` leaves the question to the plain path. */
export const directChild = (node: unknown, key: unknown): unknown =>
  (typeof key === 'string' ? isLiteral(node) : Array.isArray(node))
    ? (node as Fields)[key as string]
    : undefined;

/** Without a `has`, it is no collection. Reading `node.has` is quicker, but a proxy would hear it. */
const isNoCollection = (node: object): boolean => !('has' in node);

/** Whether the child at this key is simply a property of `node`, whatever its class. */
const readsDirectly = (node: unknown, key: unknown): node is Fields =>
  typeof node === 'object' &&
  node !== null &&
  (Array.isArray(node) ? isIndex(key) : typeof key === 'string' && isNoCollection(node)) &&
  owns(node as Fields, key as string);

/** The value at a run of keys from index `from` on, or `absent`. */
export function readKeys(source: unknown, keys: readonly unknown[], run: Run, from = 0): unknown {
  let node = source;
  for (let at = from; at < keys.length; at++) {
    const key = keys[at] as string;
    if (run.containers.length === 0 && readsDirectly(node, key)) node = node[key];
    else {
      const container = containerOf(node, run);
      if (!container) return absent;
      node = childOf(node, container, ownKey(node, container, key));
    }
  }
  return node;
}
