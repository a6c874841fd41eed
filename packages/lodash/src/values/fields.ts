export type Fields = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** `Object.hasOwn`, by the spelling that V8 runs faster. */
export const owns = (node: unknown, key: PropertyKey): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: this is on the hot path of every write.
  Object.prototype.hasOwnProperty.call(node, key);
