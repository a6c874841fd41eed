import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { ascend, descend, type Pass } from '../documents/pass';
import { describe, fail } from '../error';
import { printKey } from '../path/print';
import { branchOf, childOf, commit, holds, inheritsData, isKeyed, ownKey } from '../walker/access';
import { elementsOf, withElements } from '../walker/elements';
import type { Run } from '../walker/run';
import { Rope } from './rope';

// A patch edits drafts, and the data is rebuilt from them at the end. So each container is copied
// once however many operations touch it, and a failure leaves nothing half done.

/** How the drafts are built, where that is not by copying. */
export interface Finish {
  readonly withElements: typeof withElements;
  /** The drafts that are built already, where one may stand at several places. */
  readonly built?: Map<Draft, unknown>;
}

const COPYING: Finish = { withElements };

/** A container with pending edits, by pointer token. A child may be a draft itself. */
export abstract class Draft {
  constructor(
    readonly node: unknown,
    protected readonly container: AnyContainer,
  ) {}

  /** The child, or `absent`. */
  abstract get(token: string): unknown;
  /** Replaces a child that is there. `absent` removes it. */
  abstract set(token: string, value: unknown): void;
  /** Adds a child, unless the token is no place for one. */
  abstract add(token: string, value: unknown): boolean;
  /** The node with the edits made, through `container`. */
  abstract build(container: AnyContainer, pass: Pass, finish: Finish): unknown;
}

class KeyedDraft extends Draft {
  private readonly edits: Map<unknown, unknown> = new Map();
  private listed?: Set<unknown>;

  /** A Map that folds its keys knows several spellings of one, which must share their edit. */
  private keyOf(token: string): unknown {
    const { node, container } = this;
    const key = ownKey(node, container, token);
    if (container.storage !== 'map' || !holds(node, container, key)) return key;
    this.listed ??= new Set((node as Map<unknown, unknown>).keys());
    if (this.listed.has(key)) return key;
    return fail(
      'unsupported',
      `The ${describe(node)} lists '${printKey(key)}' under another key`,
      '',
    );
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

  build(container: AnyContainer, pass: Pass, finish: Finish): unknown {
    const changes: ChildEntry[] = [];
    for (const [key, edit] of this.edits) {
      const child = settleAt(key, edit, pass, finish);
      // A primitive that equals a class's default is written too, to give the object its own.
      const restatesDefault = Object(child) !== child && inheritsData(this.node, container, key);
      if (restatesDefault || !Object.is(child, childOf(this.node, container, key)))
        changes.push([key, child]);
    }
    return changes.length ? commit(this.node, container, changes, pass.run) : this.node;
  }
}

/** RFC 6901's index: digits with no leading zero. Anything else is `NaN`, which is in no range. */
const indexOf = (token: string): number => (/^(0|[1-9]\d*)$/.test(token) ? +token : NaN);

export class ListDraft extends Draft {
  readonly elements: Rope = new Rope(elementsOf(this.node, this.container));

  get(token: string): unknown {
    const index = indexOf(token);
    return index < this.elements.length ? this.elements.at(index) : absent;
  }

  set(token: string, value: unknown): void {
    if (value === absent) this.elements.splice(indexOf(token), 1);
    else this.elements.splice(indexOf(token), 1, value);
  }

  add(token: string, value: unknown): boolean {
    const index = token === '-' ? this.elements.length : indexOf(token);
    const fits = index <= this.elements.length;
    if (fits) this.elements.splice(index, 0, value);
    return fits;
  }

  build(container: AnyContainer, pass: Pass, finish: Finish): unknown {
    const elements = this.elements.toArray();
    for (let index = 0; index < elements.length; index++) {
      elements[index] = settleAt(index, elements[index], pass, finish);
    }
    return finish.withElements(this.node, container, elements, pass.run);
  }
}

/** The draft of a value, unless it is a leaf. */
export function draftOf(value: unknown, run: Run): Draft | undefined {
  if (value instanceof Draft) return value;
  const container = branchOf(value, run);
  // `mutate` changes only the objects that it has seen read, and a list's draft takes them unread.
  if (container?.length && run.containers.inPlace) Array.from(container.entries(value));
  return container && new (isKeyed(container) ? KeyedDraft : ListDraft)(value, container);
}

/** A value with its pending edits made. A draft stays usable, and later edits leave the result be. */
export function settle(value: unknown, pass: Pass, finish: Finish = COPYING): unknown {
  if (!(value instanceof Draft)) return value;
  if (finish.built?.has(value)) return finish.built.get(value);
  // Moves can nest drafts deeper than any one pointer reaches.
  descend(pass, value);
  const built = value.build(branchOf(value.node, pass.run) as AnyContainer, pass, finish);
  finish.built?.set(value, built);
  ascend(pass);
  return built;
}

function settleAt(key: unknown, value: unknown, pass: Pass, finish: Finish): unknown {
  if (!(value instanceof Draft)) return value;
  pass.keys.push(key);
  const settled = settle(value, pass, finish);
  pass.keys.pop();
  return settled;
}
