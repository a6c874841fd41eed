import { builtInFor, type Fields, instances, objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry, Insertion } from '../containers/port';
import { changeEntries, changeMembers, replacesMember } from '../containers/write/collections';
import { changeFields } from '../containers/write/fields';
import { editCopy } from '../containers/write/splices';
import { copiesItself } from '../values/shallow-copy';
import { isObject } from '../values/shape';
import { refusalIn } from '../walker/access';
import { eachChild } from '../walker/each-child';
import { copyWith } from '../walker/fast-write';
import type { Editor, Run } from '../walker/run';
import { editedCopy } from '../walker/spliced';
import type { Growth } from './growth';

/** Whether a copy can be changed again with no code of a user's, such as a setter or a subclass of Map. */
function isReusable(copy: unknown, container: AnyContainer): boolean {
  const { storage } = container;
  if (storage === 'array' || container === objects) return true;
  if (storage === 'fields') return container === instances && !copiesItself(copy as object);
  const prototype = Object.getPrototypeOf(copy);
  return !!storage && (prototype === Map.prototype || prototype === Set.prototype);
}

/**
 * The editor of a batch. A copy that the batch has made is *private* until a user's function is given
 * it, or it stands at two places. The batch changes a private copy itself, and no one can tell.
 *
 * All that holds a private copy is private too, up to the root. So a change to one needs no edit of
 * its parent, and `release` finds every private copy inside a value.
 */
export class PrivateCopies implements Editor {
  padded = 0;
  /** Off during a write that may hand any copy to a user's code. */
  private keepsCopies = true;
  /** Set once an instance is private. It has to come before the built-in containers. */
  getterWatch?: AnyContainer;
  private readonly copies = new Set<unknown>();

  constructor(private readonly growth: Growth | undefined) {}

  startWrite(keepsCopies: boolean): void {
    this.growth?.startWrite();
    this.keepsCopies = keepsCopies;
    if (!keepsCopies) this.releaseAll();
  }

  /** Makes `value` and the copies inside it stop being private. */
  release(value: unknown): void {
    if (!isObject(value) || !this.copies.delete(value)) return;
    const releaseChild = (child: unknown): boolean => {
      this.release(child);
      return true;
    };
    const container = builtInFor(value);
    if (container.storage !== 'fields') eachChild(value, container, releaseChild);
    else for (const key of Reflect.ownKeys(value)) releaseChild((value as Fields)[key]);
  }

  releaseAll(): void {
    this.copies.clear();
    this.getterWatch = undefined;
  }

  /** One level of the fast write, which copies `node` only if it is not a private copy yet. */
  readonly store = (node: Fields, key: string, child: unknown): Fields => {
    if (this.copies.has(node)) {
      node[key] = child;
      return node;
    }
    const copy = copyWith(node, key, child);
    this.copies.add(copy);
    return copy;
  };

  edit(
    node: unknown,
    container: AnyContainer,
    changes: readonly ChildEntry[],
    insertions: readonly Insertion[],
    run: Run,
  ): unknown {
    this.growth?.noteEdit(node, container, changes, insertions, run);
    if (this.copies.has(node) && changeAgain(node, container, changes, insertions, run))
      return node;
    const copy = editedCopy(node, container, changes, insertions, run);
    // Adding a member that a Set has gives the Set itself, which is no copy.
    if (copy === node) return node;
    if (this.keepsCopies && isReusable(copy, container)) {
      this.copies.add(copy);
      if (container === instances) this.watchGetters();
    } else {
      for (const change of changes) this.release(change[1]);
      for (const insertion of insertions) for (const value of insertion[1]) this.release(value);
    }
    return copy;
  }

  noteVisit(node: unknown, container: AnyContainer, run: Run): void {
    this.growth?.noteVisit(node, container, run);
  }

  current(result: unknown): unknown {
    return result;
  }

  share(result: unknown, run: Run): void {
    this.growth?.noteShared(result, run);
    this.release(result);
  }

  borrow(fallback: unknown): unknown {
    return fallback;
  }

  /** A getter of a class is a user's function that sees the whole instance. */
  private watchGetters(): void {
    this.getterWatch ??= {
      ...instances,
      is: (value) => this.copies.has(value) && builtInFor(value) === instances,
      get: (node, key) => {
        if (!Object.hasOwn(node as object, key as PropertyKey)) this.release(node);
        return (node as Fields)[key as PropertyKey];
      },
    } as AnyContainer;
  }
}

/** Edits a private copy as a write would edit a new one. It says whether that could be done. */
function changeAgain(
  copy: unknown,
  container: AnyContainer,
  changes: readonly ChildEntry[],
  insertions: readonly Insertion[],
  run: Run,
): boolean {
  const { storage } = container;
  if (storage === 'array') editCopy(copy as unknown[], changes, insertions);
  else if (storage === 'map') changeEntries(copy as Map<unknown, unknown>, changes);
  else if (storage === 'fields') {
    changeFields(copy as Fields, changes, refusalIn(copy, changes[0][0], run));
  } else if (replacesMember(copy as Set<unknown>, changes)) return false;
  else changeMembers(copy as Set<unknown>, changes);
  return true;
}
