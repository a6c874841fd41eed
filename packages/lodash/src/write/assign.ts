import type { Key } from '../path/key';
import { type Accessors, type Fields, owns } from '../values/fields';

/** Assigns, unless the value is there already. As in lodash, a read-only key throws no error. */
export const assign = (node: Fields, key: Key, value: unknown): void => {
  const current = node[key];
  if ((current === value || Object.is(current, value)) && owns(node, key)) return;
  // Fast path: `Reflect.set` alone would add a call into the engine to every write.
  try {
    node[key] = value;
  } catch (error) {
    if ((Object.prototype as Accessors).__lookupSetter__.call(node, key)) throw error;
    // This is quiet for a read-only key, and throws any other error again.
    Reflect.set(Object(node), key, value);
  }
};
