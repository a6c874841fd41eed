/** The descriptor that reading `key` from `node` goes by, its own or a prototype's. */
export function descriptorOf(node: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether an object is a prototype or a built-in, such as `Math`. These are known by their marks,
 * not from a list, so that those of other realms count too.
 */
export function isShared(node: object): boolean {
  if (node === globalThis) return true;
  if (Object.hasOwn(node, 'constructor') && node.constructor?.prototype === node) return true;
  return [Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator].some((mark) => {
    const found = Object.getOwnPropertyDescriptor(node, mark);
    return found?.configurable && !found.enumerable;
  });
}
