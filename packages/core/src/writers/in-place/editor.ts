import type { AnyContainer, ChildEntry, Insertion } from '../../containers/port';
import { fail } from '../../error';
import type { Call } from '../../operations/writer';
import { pathOf } from '../../path/route';
import { deepCopy } from '../../values/deep-copy';
import type { Editor, Run } from '../../walker/run';
import type { Growth } from '../growth';
import { containersFor } from '../list';
import { agreementOf } from './agreement';
import { carryOut } from './carry-out';
import { combined } from './combine';
import { Edit } from './edit';
import { ownedEdits } from './ownership';
import { Plan } from './plan';
import { StandIns } from './stand-ins';
import { StoredValues } from './stored-values';

const NO_ROOT = 'mutate cannot replace the root: write without it, and keep the result';

/**
 * The editor of `mutate`. It runs a write just as the copying form does, but notes each edit instead
 * of making a copy. So the whole write sees the data as it was. Only then are the edits made.
 */
export class InPlace implements Editor {
  padded = 0;
  /** Those of the running write, if it has needed any. */
  private standIns?: StandIns;

  constructor(
    private readonly data: unknown,
    private readonly growth: Growth | undefined,
  ) {}

  apply({ traits, operation, containers, route, argument }: Call): void {
    const { data } = this;
    const relocates = !!traits.relocates;
    const path = (): string => pathOf(route);
    this.growth?.startWrite();
    const result = operation(containersFor(containers, this, true), data, route, argument);
    const { standIns } = this;
    this.standIns = undefined;
    if (Object.is(result, data)) return;

    const edits = ownedEdits(data, result, standIns);
    const root = result instanceof Edit ? result : standIns?.editShownBy(result);
    if (!root?.isOwned || root.node !== data) fail('kind', NO_ROOT, path());
    const plan = new Plan(new StoredValues(standIns), agreementOf(edits), relocates);
    for (const edit of edits) plan.add(edit);
    carryOut(plan.mutations(), path);
  }

  edit(
    node: unknown,
    container: AnyContainer,
    changes: readonly ChildEntry[],
    insertions: readonly Insertion[],
    run: Run,
  ): Edit {
    this.growth?.noteEdit(node, container, changes, insertions, run);
    const edit = new Edit(node, container, changes, insertions, run);
    const earlier = this.standIns?.editShownBy(node);
    // A user's collection is copied in any case, so its stand-in can be edited further.
    if (!earlier || !container.storage) return edit;
    earlier.isReplaced = true;
    return combined(earlier, edit);
  }

  noteVisit(node: unknown, container: AnyContainer, run: Run): void {
    this.growth?.noteVisit(node, container, run);
  }

  current(result: unknown): unknown {
    if (!(result instanceof Edit)) return result;
    this.standIns ??= new StandIns();
    return this.standIns.show(result);
  }

  share(result: unknown, run: Run): void {
    this.growth?.noteShared(result instanceof Edit ? result.node : result, run);
  }

  borrow(fallback: unknown): unknown {
    return deepCopy(fallback);
  }
}
