import { absent } from '../absent';
import type { Fields } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Refuse } from '../containers/port';
import { isWritable, writeThrough } from '../containers/write';
import { changeEntries, changeMembers, replacesMember } from '../containers/write/collections';
import { changeFields } from '../containers/write/fields';
import { changeElements } from '../containers/write/lists';
import { copyList, copyRecord } from '../values/copy';
import { isUsualRow, owns } from '../walker/read-keys';
import type { Containers } from '../walker/run';
import { overriding } from './overriding';

/** Whether a copy may be changed again: none of its class's own code has a say in a write to it. */
function isReusable(copy: object, { storage }: AnyContainer): boolean {
  if (storage === 'fields') return !('toJSON' in copy);
  const prototype = Object.getPrototypeOf(copy);
  return storage === 'array' || prototype === Map.prototype || prototype === Set.prototype;
}

/** Changes a copy as a write would change a new one, if that can be done in place. */
function changeAgain(
  copy: object,
  { storage }: AnyContainer,
  changes: readonly ChildEntry[],
  refuse: Refuse,
): unknown {
  if (storage === 'fields') return changeFields(copy, changes, refuse);
  if (storage === 'array') return changeElements(copy as unknown[], changes);
  if (storage === 'map') return changeEntries(copy as Map<unknown, unknown>, changes);
  const set = copy as Set<unknown>;
  return replacesMember(set, changes) ? undefined : changeMembers(set, changes);
}

/**
 * The copies that one batch has made and that no one else has seen, which it may therefore change
 * again. They form a tree from the root down, so one that is changed needs no write to its parent.
 */
export class Unseen {
  /** Each copy, with the copies that were written into it. */
  private readonly copies = new Map<unknown, unknown[]>();
  private readonly tables = new Map<Containers | undefined, Containers>();
  /** Above zero within an optic's own code, which may keep whatever is made there. */
  exposed = 0;

  /** Gives up a value that is about to be shown to the user's code, and every copy inside it. */
  show(value: unknown): void {
    const inside = this.copies.get(value);
    if (!inside) return;
    this.copies.delete(value);
    for (const copy of inside) this.show(copy);
  }

  /**
   * Fast path: `set` at keys that are there, in literals and arrays, which saves the containers and
   * their lists of changes. It gives `absent`, with nothing changed, where it meets anything else.
   */
  assign(node: unknown, keys: readonly unknown[], value: unknown, at = 0): unknown {
    if (at === keys.length) return value;
    const key = keys[at] as string;
    if (key === '__proto__' || !isUsualRow(node, key) || !owns(node, key) || owns(node, 'toJSON'))
      return absent;
    const child = node[key];
    const result = this.assign(child, keys, value, at + 1);
    if (result === absent) return absent;
    if (Object.is(result, child)) return node;
    let inside = this.copies.get(node);
    let copy = node;
    if (!inside) {
      copy = (Array.isArray(node) ? copyList(node) : copyRecord(node)) as Fields;
      inside = [];
      this.copies.set(copy, inside);
    }
    copy[key] = result;
    if (at + 1 < keys.length) inside.push(result);
    return copy;
  }

  /** Containers that write as `containers` do, but change an unseen copy in place. */
  table(containers: Containers): Containers {
    const key = containers.length ? containers : undefined;
    const table = this.tables.get(key) ?? overriding(containers, (each) => this.overrides(each));
    this.tables.set(key, table);
    return table;
  }

  private overrides(container: AnyContainer): Partial<AnyContainer> {
    const overrides: Partial<AnyContainer> = {};
    if (isWritable(container)) {
      overrides.write = (node, changes, refuse) =>
        this.write(container, node as object, changes, refuse);
    }
    if (container.storage === 'fields') {
      overrides.get = (node, key) => {
        // A class's getter sees the whole instance.
        if (!Object.hasOwn(node as object, key as PropertyKey)) this.show(node);
        return container.get(node, key);
      };
    }
    return overrides;
  }

  private write(
    container: AnyContainer,
    node: object,
    changes: readonly ChildEntry[],
    refuse: Refuse,
  ): unknown {
    const inside = this.copies.get(node);
    const reusable = container.storage && !this.exposed && isReusable(node, container);
    if (!reusable) {
      this.show(node);
      for (const [, child] of changes) this.show(child);
      return writeThrough(container, node, changes, refuse);
    }
    const copy =
      (inside && changeAgain(node, container, changes, refuse)) ??
      writeThrough(container, node, changes, refuse);
    if (copy === node && !inside) return node;
    const within = inside ?? [];
    for (const [, child] of changes) if (this.copies.has(child)) within.push(child);
    this.copies.set(copy, within);
    return copy;
  }
}
