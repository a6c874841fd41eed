import type { ChildEntry } from '../containers/port';
import { describe, fail } from '../error';
import { printKey } from '../path/print';
import { childOf, commit, holds, inheritsData, ownKey } from '../walker/access';
import { isSame } from '../walker/run';
import { Draft, type Settling, settleAt } from './draft';

/** The draft of an object or a Map. */
export class KeyedDraft extends Draft {
  private listed: Set<unknown> | undefined = undefined;

  /** A Map that folds its keys knows several spellings of one, which must share their edit. */
  private keyOf(token: string): unknown {
    const { node, container } = this;
    const key = ownKey(node, container, token);
    if (container.storage !== 'map' || !holds(node, container, key)) return key;
    if (Object.getPrototypeOf(node) === Map.prototype) return key;
    this.listed ??= new Set((node as Map<unknown, unknown>).keys());
    if (this.listed.has(key)) return key;
    const reason = `The ${describe(node)} lists '${printKey(key)}' under another key`;
    return fail('unsupported', reason, '');
  }

  get(token: string): unknown {
    const key = this.keyOf(token);
    return this.edits.has(key) ? this.edits.get(key) : childOf(this.node, this.container, key);
  }

  set(token: string, value: unknown): void {
    this.edits.set(this.keyOf(token), value);
  }

  add(token: string, value: unknown): boolean {
    this.set(token, value);
    return true;
  }

  build(pass: Settling): unknown {
    const { node, container } = this;
    const changes: ChildEntry[] = [];
    for (const [key, edit] of this.edits) {
      const old = childOf(node, container, key);
      const child = settleAt(key, edit, old, pass);
      // A primitive that equals a class's default is written too, to give the object its own.
      const isChange =
        !isSame(child, old) || (Object(child) !== child && inheritsData(node, container, key));
      if (isChange) changes.push([key, child]);
    }
    return changes.length ? commit(node, container, changes, pass.run) : node;
  }
}
