export type Fields = Record<PropertyKey, unknown>;

/** The methods of `Object.prototype` that find an accessor, own or inherited. */
export interface Accessors {
  __lookupGetter__(key: PropertyKey): unknown;
  __lookupSetter__(key: PropertyKey): unknown;
}

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'function' || (typeof value === 'object' && !!value);

/** `Object.hasOwn`, by the spelling that V8 runs faster. */
export const owns = (node: unknown, key: PropertyKey): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: this is on the hot path of every write.
  Object.prototype.hasOwnProperty.call(node, key);

/** Whether `key` is read through a getter, own or inherited. */
export const hasGetter = (node: unknown, key: PropertyKey): boolean =>
  !!(Object.prototype as Accessors).__lookupGetter__.call(node, key);
