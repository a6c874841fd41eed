import { absent } from '../absent';
import { describe, fail } from '../error';
import { containerOf } from '../walker/access';
import type { Comparison } from './comparison';
import { type Draft, draftOf, ListDraft, settle } from './draft';
import { asElement, equals, isWritten } from './json';
import type { PatchOperation } from './operation';
import { fromPointer } from './pointer';

function refuseToken(draft: Draft, token: string, pointer: string): never {
  const shown = `'${token.slice(0, 200)}'`;
  const reason =
    draft instanceof ListDraft
      ? `${shown} is not an index of a list of ${draft.elements.length}`
      : `${shown} is absent from the ${describe(draft.node)}`;
  return fail('patch', reason, pointer);
}

function childAt(draft: Draft, token: string, pointer: string): unknown {
  const child = draft.get(token);
  return child === absent ? refuseToken(draft, token, pointer) : child;
}

/** The data while a patch is applied to it. */
export class Document {
  constructor(
    protected root: unknown,
    protected readonly pass: Comparison,
  ) {}

  apply(operation: PatchOperation): void {
    const { path } = operation;
    if (operation.op === 'add') this.add(path, this.toStore(operation.value));
    else if (operation.op === 'replace') this.replace(path, operation.value);
    else if (operation.op === 'remove') this.replace(path, absent);
    else if (operation.op === 'move') this.move(operation.from, path);
    else if (operation.op === 'copy') this.add(path, this.toStore(this.read(operation.from)));
    else this.test(path, operation.value);
  }

  /** What goes into the data for a value of the patch, or a copied one. */
  protected toStore(value: unknown, _replaced?: unknown): unknown {
    return value;
  }

  protected draftOf(value: unknown): Draft | undefined {
    return draftOf(value, this.pass.run);
  }

  private test(pointer: string, wanted: unknown): void {
    const found = this.read(pointer);
    if (found === wanted) return;
    const isElement = !pointer || this.open(pointer)[0] instanceof ListDraft;
    if (!(isElement || isWritten(found)) || !equals(asElement(found), wanted, this.pass)) {
      fail('patch', `The ${describe(found)} there differs from the tested value`, pointer);
    }
  }

  /** The value at a pointer, as it is after the operations so far. */
  read(pointer: string): unknown {
    return settle(this.find(pointer), this.pass);
  }

  private find(pointer: string): unknown {
    return pointer ? childAt(...this.open(pointer), pointer) : this.root;
  }

  private add(pointer: string, value: unknown): void {
    if (!pointer) this.root = value;
    else {
      const [parent, token] = this.open(pointer);
      if (!parent.add(token, value)) refuseToken(parent, token, pointer);
    }
  }

  private replace(pointer: string, value: unknown): void {
    if (pointer) {
      const [parent, token] = this.open(pointer);
      const old = childAt(parent, token, pointer);
      parent.set(token, value === absent ? value : this.toStore(value, old));
    } else if (value === absent) fail('patch', 'Cannot remove the root', '');
    else this.root = this.toStore(value, this.root);
  }

  private move(from: string, to: string): void {
    const value = this.find(from);
    if (to.startsWith(`${from}/`)) fail('patch', 'Cannot move a value into its own child', to);
    if (to === from) return;
    this.replace(from, absent);
    this.add(to, value);
  }

  /** Drafts the way to a pointer that is not the root's, and returns its last parent and token. */
  private open(pointer: string): [parent: Draft, token: string] {
    const tokens = fromPointer(pointer);
    let parent = this.enter(this.root, tokens[0], pointer);
    this.root = parent;
    for (let at = 1; at < tokens.length; at++) {
      const child = childAt(parent, tokens[at - 1], pointer);
      const draft = this.enter(child, tokens[at], pointer);
      if (draft !== child) parent.set(tokens[at - 1], draft);
      parent = draft;
    }
    return [parent, tokens[tokens.length - 1]];
  }

  private enter(node: unknown, token: string, pointer: string): Draft {
    const draft = this.draftOf(node);
    if (draft) return draft;
    // This throws the more helpful error, for a collection that needs an adapter.
    containerOf(node, this.pass.run);
    return fail('patch', `Cannot reach '${token.slice(0, 200)}' inside ${describe(node)}`, pointer);
  }
}
