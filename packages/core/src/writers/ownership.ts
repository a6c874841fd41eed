import type { Fields } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { descriptorOf, isBuiltInOrPrototype } from '../values/properties';
import { isElement } from '../values/shape';

/**
 * Which objects `mutate` may change, learnt as a write reads its way down from the root.
 *
 * - An object is *owned* if the data itself holds it. It is changed in place.
 * - An object is *borrowed* if it is inherited, or a default. Others use it too, so it is copied deeply.
 * - Anything else is copied as any write would: what a getter or a user's optic makes, what is built
 *   in, and all that is inside an immutable collection.
 */
export class Ownership {
  private readonly owned = new Set<unknown>();
  private readonly borrowed = new Set<unknown>();

  constructor(root: unknown) {
    this.own(root);
  }

  isOwned(node: unknown): boolean {
    return this.owned.has(node);
  }

  isBorrowed(node: unknown): boolean {
    return this.borrowed.has(node);
  }

  borrow(value: unknown): void {
    this.borrowed.add(value);
  }

  /** Takes note that `child` was read at a key of `node`. */
  noteRead(container: AnyContainer, node: unknown, key: unknown, child: unknown): void {
    if (typeof child !== 'object') return;
    if (!this.isOwned(node)) {
      if (this.isBorrowed(node)) this.borrow(child);
    } else if (container.storage !== 'fields') this.own(child);
    else this.noteField(node as Fields, key as PropertyKey, child);
  }

  private noteField(node: Fields, key: PropertyKey, child: unknown): void {
    const isInherited = !Object.hasOwn(node, key) && !descriptorOf(node, key)?.get;
    if (isInherited) this.borrow(child);
    // A getter may make its value anew at each read.
    else if (node[key] === child) this.own(child);
  }

  private own(value: unknown): void {
    const isData =
      typeof value === 'object' && value && !isBuiltInOrPrototype(value) && !isElement(value);
    if (isData) this.owned.add(value);
  }
}
