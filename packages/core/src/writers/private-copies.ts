import type { Fields } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { isWritable, writeThrough } from '../containers/write';
import { changeEntries, changeMembers, replacesMember } from '../containers/write/collections';
import { changeFields } from '../containers/write/fields';
import { changeElements } from '../containers/write/lists';
import { changeList, insertInCopy, isOrdinaryArray } from '../containers/write/splices';
import { copyList, copyRecord } from '../values/copy';
import type { Containers } from '../walker/run';
import { overriding, type Tables, tableFor } from './overriding';

/**
 * Whether a copy may be changed again. It may not if each write has to be checked against code of
 * its own: a `toJSON` method, or the methods of a subclass of Map or Set.
 */
function isReusable(copy: object, { storage }: AnyContainer): boolean {
  if (storage === 'fields') return !('toJSON' in copy);
  const prototype = Object.getPrototypeOf(copy);
  return storage === 'array' || prototype === Map.prototype || prototype === Set.prototype;
}

/** Changes a copy as a write would change a new one. It says whether that could be done. */
function changeAgain(
  copy: object,
  { storage }: AnyContainer,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): boolean {
  if (storage === 'fields') changeFields(copy, changes, refuse);
  else if (isOrdinaryArray(copy)) changeList(copy, changes);
  else if (storage === 'array') changeElements(copy as unknown[], changes);
  else if (storage === 'map') changeEntries(copy as Map<unknown, unknown>, changes);
  else if (replacesMember(copy as Set<unknown>, changes)) return false;
  else changeMembers(copy as Set<unknown>, changes);
  return true;
}

/**
 * The copies that one batch has made and that no user's code has seen. The batch may change those
 * again, and no one can tell. All that holds a private copy is private too, up to the root, so a
 * change to one needs no write to its parent.
 */
export class PrivateCopies {
  /** Each private copy, with the private copies that were stored in it. */
  private readonly copies = new Map<unknown, unknown[]>();
  private readonly tables: Tables = new Map();
  /** Above zero inside an optic that runs a user's code, which may keep any copy made there. */
  private depthInUserCode = 0;

  /** Call this before a user's code gets `value`. It and the copies inside it stop being private. */
  reveal(value: unknown): void {
    const inside = this.copies.get(value);
    if (!inside) return;
    this.copies.delete(value);
    for (const copy of inside) this.reveal(copy);
  }

  /** Runs `visit`, during which no new copy is private. */
  inUserCode(visit: () => unknown): unknown {
    this.depthInUserCode++;
    const result = visit();
    this.depthInUserCode--;
    return result;
  }

  /** One level of the fast write, which copies `node` only if it is not a private copy yet. */
  readonly store = (node: Fields, key: string, child: unknown): Fields => {
    let copy = node;
    if (!this.copies.has(node)) {
      copy = (Array.isArray(node) ? copyList(node) : copyRecord(node)) as Fields;
      this.copies.set(copy, []);
    }
    copy[key] = child;
    this.noteStored(copy, child);
    return copy;
  };

  /** Containers that write as `containers` do, but change a private copy in place. */
  table(containers: Containers): Containers {
    return tableFor(this.tables, containers, () =>
      overriding(containers, (each) => this.overrides(each)),
    );
  }

  /** Remembers a private copy inside another, so that revealing the outer one reveals both. */
  private noteStored(copy: unknown, child: unknown): void {
    if (typeof child === 'object' && this.copies.has(child)) this.copies.get(copy)?.push(child);
  }

  private overrides(container: AnyContainer): Partial<AnyContainer> {
    const overrides: Partial<AnyContainer> = {};
    if (isWritable(container)) {
      overrides.write = (node, changes, refuse) =>
        this.write(container, node as object, changes, refuse);
    }
    if (container.storage === 'array') {
      overrides.insertInPlace = (list, indexes, values) => this.insert(list, indexes, values);
    }
    if (container.storage === 'fields') {
      overrides.get = (node, key) => {
        // A class's getter sees the whole instance.
        if (!Object.hasOwn(node as object, key as PropertyKey)) this.reveal(node);
        return container.get(node, key);
      };
    }
    return overrides;
  }

  private insert(list: unknown, indexes: readonly number[], values: readonly unknown[]): boolean {
    if (!this.copies.has(list)) return false;
    insertInCopy(list as unknown[], indexes, values);
    for (const value of values) this.noteStored(list, value);
    return true;
  }

  private write(
    container: AnyContainer,
    node: object,
    changes: readonly ChildEntry[],
    refuse: Refuse,
  ): unknown {
    // A user's container, an optic's own code and a `toJSON` all see the node and its new children.
    if (!container.storage || this.depthInUserCode || !isReusable(node, container)) {
      this.reveal(node);
      for (const [, child] of changes) this.reveal(child);
      return writeThrough(container, node, changes, refuse);
    }
    const inside = this.copies.get(node);
    const isChanged = inside && changeAgain(node, container, changes, refuse);
    const copy = isChanged ? node : writeThrough(container, node, changes, refuse);
    // Adding a member that a Set has gives the Set itself, which is no copy.
    if (copy !== node) this.copies.set(copy, inside ?? []);
    for (const [, child] of changes) this.noteStored(copy, child);
    return copy;
  }
}
