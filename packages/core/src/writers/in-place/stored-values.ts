import { builtInFor } from '../../containers/built-ins';
import type { ChildEntry } from '../../containers/port';
import { isObject } from '../../values/shape';
import { eachChild } from '../../walker/each-child';
import type { Run } from '../../walker/run';
import { editedCopy } from '../../walker/spliced';
import { Edit } from './edit';
import type { StandIns } from './stand-ins';

/** How deep a value from a callback is searched for stand-ins. One that lies deeper stays, as a copy. */
const DEEPEST = 32;

/** Turns what a write gave into what the data is to hold, once it is known which edits are owned. */
export class StoredValues {
  private known?: Map<unknown, unknown>;

  constructor(private readonly standIns: StandIns | undefined) {}

  /** An owned edit gives its node, which will be changed in place. Any other gives a copy. */
  of(value: unknown, run: Run, depth = 0): unknown {
    if (!isObject(value)) return value;
    const edit = value instanceof Edit ? value : this.standIns?.editShownBy(value);
    if (edit?.isOwned) return edit.node;
    if (edit) return this.copyFor(edit);
    return this.standIns && depth < DEEPEST ? this.withoutStandIns(value, run, depth) : value;
  }

  private copyFor(edit: Edit): unknown {
    this.known ??= new Map();
    if (!this.known.has(edit)) {
      const { node, container, run } = edit;
      const [changes, insertions] = edit.withValues((value) => this.of(value, run));
      this.known.set(edit, editedCopy(node, container, changes, insertions, run));
    }
    return this.known.get(edit);
  }

  /** A callback may put stand-ins into a new value, as when it filters a list of edited rows. */
  private withoutStandIns(value: object, run: Run, depth: number): unknown {
    this.known ??= new Map();
    if (this.known.has(value)) return this.known.get(value);
    this.known.set(value, value);
    const container = builtInFor(value);
    if (container.leaf) return value;
    const changes: ChildEntry[] = [];
    eachChild(value, container, (child, key) => {
      const stored = this.of(child, run, depth + 1);
      if (isObject(child) && stored !== child) changes.push([key, stored]);
      return true;
    });
    if (changes.length) this.known.set(value, editedCopy(value, container, changes, [], run));
    return this.known.get(value);
  }
}
