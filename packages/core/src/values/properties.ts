// Questions about an object's properties that can be answered without running a getter.

/** The descriptor of `key` on `node`, or else on the nearest of its prototypes that has one. */
export function descriptorOf(node: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether it is the global object, a prototype, or a built-in such as `Math`, none of which a write
 * may change. They are known by their marks, so that those of an iframe or `node:vm` count too.
 */
export function isBuiltInOrPrototype(node: object): boolean {
  if (node === globalThis) return true;
  if (Object.hasOwn(node, 'constructor') && node.constructor?.prototype === node) return true;
  // `Math`, `JSON` and the prototypes of iterators have one of these as a hidden property.
  return [Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator].some((mark) => {
    const found = Object.getOwnPropertyDescriptor(node, mark);
    return found?.configurable && !found.enumerable;
  });
}

/** Whether the key is the object's own. */
export const owns = (node: object, key: string): boolean =>
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn costs one call more
  Object.prototype.hasOwnProperty.call(node, key);
