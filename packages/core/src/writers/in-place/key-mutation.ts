import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import { attempt } from '../../values/attempt';
import { define } from '../../values/copy';
import { isSame } from '../../walker/run';
import type { Edit } from './edit';
import { type Mutation, refuseIgnored } from './mutation';
import { looksAlike, tookValue } from './outcome';
import { heldAt } from './ownership';

function store(edit: Edit, key: unknown, value: unknown): void {
  const node = edit.node as Fields;
  const name = key as PropertyKey;
  let isStored = true;
  if (edit.container.storage === 'map') (edit.node as Map<unknown, unknown>).set(key, value);
  else if (key !== '__proto__' || Object.hasOwn(node, name))
    isStored = Reflect.set(node, name, value);
  // An assignment would change the prototype. A draft takes no such key, and throws.
  else isStored = attempt(() => define(node, name, value)) !== absent;
  if (!isStored) edit.refusal(key)('unsupported', 'it cannot be assigned');
}

function deleteKey({ node, container }: Edit, key: unknown): void {
  if (container.storage === 'map') {
    (node as Map<unknown, unknown>).delete(key);
    return;
  }
  const fields = node as Fields;
  const name = key as PropertyKey;
  // A setter stores its value elsewhere, where `toJSON` would still find it, so that is cleared first.
  if ('toJSON' in fields) Object.getOwnPropertyDescriptor(node, name)?.set?.call(node, undefined);
  delete fields[name];
}

/** Stores a value at a key, or deletes the key if the value is `absent`. Nothing shifts. */
export class KeyMutation implements Mutation {
  private isMade = false;

  /** `before` is what the key holds now. `relocates` says that the value comes from another place. */
  constructor(
    private readonly edit: Edit,
    private readonly key: unknown,
    private readonly value: unknown,
    private readonly before: unknown,
    private readonly relocates: boolean,
  ) {}

  make(): void {
    if (!this.put(this.value, this.before, this.relocates)) refuseIgnored(this.edit, this.key);
    this.isMade = true;
  }

  undo(): void {
    const now = heldAt(this.edit, this.key);
    // A getter may give a new value each time, even after a change that had no effect.
    const isAsBefore = (this.isMade ? isSame : looksAlike)(now, this.before);
    if (!isAsBefore && !this.put(this.before, now, true)) refuseIgnored(this.edit, this.key);
  }

  takesOut(): unknown[] {
    return this.before === absent ? [] : [this.before];
  }

  /** Says whether the object took the change. */
  private put(value: unknown, before: unknown, exactly: boolean): boolean {
    const { edit, key } = this;
    const { node, container } = edit;
    if (value === absent) {
      deleteKey(edit, key);
      return container.storage === 'map'
        ? !(node as Map<unknown, unknown>).has(key)
        : !Object.hasOwn(node as object, key as PropertyKey);
    }
    const size = container.storage === 'map' ? (node as Map<unknown, unknown>).size : undefined;
    store(edit, key, value);
    // A Map that has grown took the change, even if it stores the key in a form of its own.
    if (size !== undefined && (node as Map<unknown, unknown>).size > size) return true;
    if (heldAt(edit, key) === value) return true;
    return tookValue(container, node as object, key, value, before, exactly);
  }
}
