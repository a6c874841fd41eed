import type { Key } from '../path/key';
import { type Accessors, type Fields, owns } from '../values/fields';

/** Assigns as sloppy code does, where a refusal is quiet. An own, equal value is left alone. */
export const assign = (node: Fields, key: Key, value: unknown): void => {
  const current = node[key];
  if ((current === value || Object.is(current, value)) && owns(node, key)) return;
  // Fast path: `Reflect.set` alone would add a call into the engine to every write.
  try {
    node[key] = value;
  } catch (error) {
    if ((Object.prototype as Accessors).__lookupSetter__.call(node, key)) throw error;
    // Throws again unless the error was a refusal.
    Reflect.set(Object(node), key, value);
  }
};
