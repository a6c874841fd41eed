/** The descriptor that reading `key` from `node` goes by, its own or a prototype's. */
export function descriptorOf(node: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = node; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether the whole program shares this object: it is the global object, a prototype, or a built-in
 * such as `Math`. There is no list of them, so that those of an iframe or `node:vm` count too.
 */
export function isShared(node: object): boolean {
  if (node === globalThis) return true;
  if (Object.hasOwn(node, 'constructor') && node.constructor?.prototype === node) return true;
  // `Math`, `JSON` and the prototypes of iterators have one of these as a hidden property.
  return [Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator].some((mark) => {
    const found = Object.getOwnPropertyDescriptor(node, mark);
    return found?.configurable && !found.enumerable;
  });
}
