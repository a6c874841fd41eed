import { absent } from '../absent';
import { startPass } from '../documents/pass';
import { Revisits } from '../documents/revisits';
import { describe, fail } from '../error';
import { deepCopy } from '../values/deep-copy';
import { branchOf, containerOf, isKeyed } from '../walker/access';
import type { Containers } from '../walker/run';
import { sameData } from '../walker/same-data';
import { type CompareOptions, type Comparison, startComparison } from './comparison';
import { CopyLimit } from './copy-limit';
import { Draft, type Settling, settle, share } from './draft';
import { asElement, equals, isWritten } from './json';
import { KeyedDraft } from './keyed-draft';
import { ListDraft } from './list-draft';
import type { PatchOperation } from './operation';
import { fromPointer } from './pointer';

function refuseToken(draft: Draft, token: string, pointer: string): never {
  const shown = `'${token.slice(0, 200)}'`;
  const reason =
    draft instanceof ListDraft
      ? `${shown} is not an index of a list of ${draft.length}`
      : `${shown} is absent from the ${describe(draft.node)}`;
  return fail('patch', reason, pointer);
}

function childAt(draft: Draft, token: string, pointer: string): unknown {
  const child = draft.get(token);
  return child === absent ? refuseToken(draft, token, pointer) : child;
}

function startEditing(containers: Containers, reading: Comparison): Settling {
  const { run, keys, ancestors } = startPass(undefined, containers);
  const visits = containers.inPlace
    ? new Revisits<Draft>((_, draft, visits) => settle(draft, { ...reading, visits }), reading.run)
    : undefined;
  return { run, keys, ancestors, visits };
}

/** The place that a pointer names, other than the root. */
interface Spot {
  readonly parent: Draft;
  readonly token: string;
}

/** The data while a patch is applied to it. */
export class Document {
  /** It always writes by copying, since `test` and `copy` must leave the data as it is. */
  private readonly reading: Comparison;
  /** Under `batch` and `mutate` it has their containers. */
  private readonly writing: Settling;
  private copyLimit: CopyLimit | undefined = undefined;

  constructor(
    private root: unknown,
    options?: CompareOptions,
    containers?: Containers,
  ) {
    this.reading = startComparison(options);
    this.writing = containers?.editor ? startEditing(containers, this.reading) : this.reading;
    // A store may be an instance of a class.
    if (containers?.inPlace) this.reading.run.entered = root;
  }

  apply(operation: PatchOperation): void {
    const { path } = operation;
    if (operation.op === 'add') this.add(path, this.toStore(operation.value));
    else if (operation.op === 'replace') this.replace(path, operation.value);
    else if (operation.op === 'remove') this.remove(path);
    else if (operation.op === 'move') this.move(operation.from, path);
    else if (operation.op === 'copy') this.copy(operation.from, path);
    else this.test(path, operation.value);
  }

  /** Makes the edits of all the operations. */
  result(): unknown {
    return settle(this.root, this.writing);
  }

  /** What goes into the data for a value. In place, an equal one that is there already stays. */
  private toStore(value: unknown, replaced: unknown = absent): unknown {
    const { visits } = this.writing;
    if (!visits) return value;
    return !(replaced instanceof Draft) && visits.keeps(replaced, value)
      ? replaced
      : deepCopy(value);
  }

  private add(pointer: string, value: unknown): void {
    if (!pointer) this.root = value;
    else {
      const { parent, token } = this.open(pointer);
      if (!parent.add(token, value)) refuseToken(parent, token, pointer);
    }
  }

  private replace(pointer: string, value: unknown): void {
    if (pointer) {
      const { parent, token } = this.open(pointer);
      parent.set(token, this.toStore(value, childAt(parent, token, pointer)));
      return;
    }
    // A store cannot give way to a copy, so one that equals the value stays open to later operations.
    const stays = this.writing.visits && sameData(this.root, value, this.reading.run);
    if (!stays) this.root = this.toStore(value);
  }

  /** Returns what was there. */
  private remove(pointer: string): unknown {
    if (!pointer) fail('patch', 'Cannot remove the root', '');
    const { parent, token } = this.open(pointer);
    const value = childAt(parent, token, pointer);
    parent.set(token, absent);
    return value;
  }

  private move(from: string, to: string): void {
    if (to !== from && !to.startsWith(`${from}/`)) this.add(to, this.remove(from));
    else {
      this.find(from);
      if (to !== from) fail('patch', 'Cannot move a value into its own child', to);
    }
  }

  private copy(from: string, to: string): void {
    const found = this.find(from);
    const value = settle(found, this.reading);
    this.copyLimit ??= new CopyLimit(this.reading);
    this.copyLimit.count(value, to);
    share(found, this.writing.run);
    this.add(to, this.toStore(value));
  }

  private test(pointer: string, wanted: unknown): void {
    const found = settle(this.find(pointer), this.reading);
    if (found === wanted) return;
    const isElement = !pointer || this.open(pointer, 'read').parent instanceof ListDraft;
    if (!(isElement || isWritten(found)) || !equals(asElement(found), wanted, this.reading)) {
      fail('patch', `The ${describe(found)} there differs from the tested value`, pointer);
    }
  }

  /** The value or the draft at a pointer. */
  private find(pointer: string): unknown {
    if (!pointer) return this.root;
    const { parent, token } = this.open(pointer, 'read');
    return childAt(parent, token, pointer);
  }

  /** Drafts the way to a pointer that is not the root's. */
  private open(pointer: string, purpose: 'read' | 'write' = 'write'): Spot {
    const tokens = fromPointer(pointer);
    let parent = this.enter(this.root, tokens[0], pointer);
    this.root = parent;
    parent.isWritten ||= purpose === 'write';
    for (let at = 1; at < tokens.length; at++) {
      const child = childAt(parent, tokens[at - 1], pointer);
      const draft = this.enter(child, tokens[at], pointer);
      if (draft !== child) parent.set(tokens[at - 1], draft);
      parent = draft;
      parent.isWritten ||= purpose === 'write';
    }
    return { parent, token: tokens[tokens.length - 1] };
  }

  private enter(node: unknown, token: string, pointer: string): Draft {
    if (node instanceof Draft) return node;
    const { run } = this.reading;
    const container = branchOf(node, run);
    if (container) {
      return isKeyed(container) ? new KeyedDraft(node, container) : new ListDraft(node, container);
    }
    // This throws the more helpful error, for a collection that needs an adapter.
    containerOf(node, run)?.has?.(node, token);
    return fail('patch', `Cannot reach '${token.slice(0, 200)}' inside ${describe(node)}`, pointer);
  }
}
