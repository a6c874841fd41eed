import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import { ascend, descend, type Pass } from '../documents/pass';
import type { Visits } from '../documents/revisits';
import { current, type Run, shared } from '../walker/run';

// A patch edits drafts, and the data is rebuilt from them at the end. So each container is written
// once however many operations touch it, and a failure leaves nothing half done.

/** A pass that makes the edits of drafts. That of `mutate` has `visits`. */
export interface Settling extends Pass {
  readonly visits?: Visits<Draft>;
}

/** A container with pending edits, by pointer token. A child may be a draft itself. */
export abstract class Draft<Key = unknown> {
  /** The children that may differ from the node's. */
  readonly edits: Map<Key, unknown> = new Map();
  /** Whether an operation writes at or below it. One that `test` or `copy` only reads is left alone. */
  isWritten = false;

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
  /** The node with the edits made. */
  abstract build(pass: Settling): unknown;
}

/** A value with its pending edits made. A draft stays usable, and later edits leave the result be. */
export function settle(value: unknown, pass: Settling): unknown {
  if (!(value instanceof Draft)) return value;
  if (!value.isWritten) return value.node;
  const known = pass.visits ? pass.visits.resultFor(value.node, value) : absent;
  if (known !== absent) return known;
  // Moves can nest drafts deeper than any one pointer reaches.
  descend(pass, value);
  const built = value.build(pass);
  ascend(pass);
  pass.visits?.note(value.node, value, built);
  return built;
}

/** As `settle`, for the edit at a key whose child was `old`. */
export function settleAt(key: unknown, edit: unknown, old: unknown, pass: Settling): unknown {
  if (!(edit instanceof Draft)) return edit;
  pass.keys.push(key);
  const settled = settle(edit, pass);
  pass.keys.pop();
  // What `mutate` has yet to change can only stand where it was found.
  return edit.node === old ? settled : current(settled, pass.run);
}

/** Tells a batch that a value, or all that a draft is made of, is about to stand at a second place. */
export function share(value: unknown, run: Run): void {
  if (!(value instanceof Draft)) shared(value, run);
  else {
    shared(value.node, run);
    for (const edit of value.edits.values()) share(edit, run);
  }
}
