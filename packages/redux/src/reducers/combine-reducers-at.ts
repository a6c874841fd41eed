import type { Action } from 'redux';
import { inOne, type Table, tableOf, type Write } from '../table';
import type { CombineReducersAt } from '../types/reducers';
import { isPlain } from '../values';
import { emptyState, type Options, type Reducer, refuseUndefined } from './mount';
import { type Branch, type Mount, treeOf } from './mount-tree';

type Fields = Record<string, unknown>;

/** One action on its way through the reducers. */
interface Dispatch {
  readonly state: unknown;
  readonly action: Action;
  readonly table: Table;
  /** The changes that are left to core, to be made once all the reducers have run. */
  readonly writes: Write[];
}

function runReducer({ path, reducer }: Mount, part: unknown, action: Action): unknown {
  const next = reducer(part, action);
  return next === undefined ? refuseUndefined(action, path) : next;
}

/** Runs a reducer by its whole path, which may create parents or enter any container. */
function reduceByPath(mount: Mount, { state, action, table, writes }: Dispatch): void {
  const part = table.get(state, mount.target);
  const next = runReducer(mount, part, action);
  if (!Object.is(next, part)) writes.push(table.set(mount.target, next));
}

/**
 * Fast path: the fields of plain objects are read and replaced on the way down the tree, which saves
 * a read and a write from the root for each reducer. Below anything else, `part` is undefined.
 */
function reduceBranch(part: unknown, { mount, below }: Branch, dispatch: Dispatch): unknown {
  if (mount) {
    if (part !== undefined && part !== null) return runReducer(mount, part, dispatch.action);
    reduceByPath(mount, dispatch);
    return part;
  }
  const { table } = dispatch;
  const fields = !table.containers.length && isPlain(part) ? part : undefined;
  let copy: Fields | undefined;
  for (const branch of below) {
    const { key } = branch;
    const child = fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
    const next = reduceBranch(child, branch, dispatch);
    if (Object.is(next, child)) continue;
    if (copy) copy[key] = next;
    else copy = table.set(fields, [key], next) as Fields;
  }
  return copy ?? part;
}

/**
 * Mounts reducers at paths of plain keys and indexes, each with its own initial state.
 *
 * Paths that overlap, such as `ui` and `ui.clicks`, are an `unsupported` error. Parts of the state
 * that no reducer owns are kept.
 *
 * The state's type comes from `initialState` or from a `Reducer<State>` annotation. Without those,
 * it is built from the paths, or is `unknown` if you pass `operations`.
 *
 * @param reducers An object with a reducer for each path.
 * @param options The whole `initialState`, and the `operations` of an adapter.
 * @returns A reducer for the whole state.
 * @category Update a store
 * @example
 * ```ts
 * import { combineReducersAt } from '@pathlens/redux';
 * import { type Action, legacy_createStore as createStore } from 'redux';
 *
 * const clicks = (count = 0, action: Action) =>
 *   action.type === 'click' ? count + 1 : count;
 * const store = createStore(combineReducersAt({ 'ui.clicks': clicks }));
 *
 * store.dispatch({ type: 'click' });
 * store.getState(); // => { ui: { clicks: 1 } }
 * ```
 */
export const combineReducersAt = ((
  reducers: Record<string, Reducer>,
  options: Options = {},
): Reducer => {
  const table = tableOf(options.operations);
  const tree = treeOf(reducers);

  return (state = options.initialState, action) => {
    const writes: Write[] = [];
    const reduced = reduceBranch(state, tree, { state, action, table, writes });
    // With no state yet, the first write creates the root that its path spells.
    const whole = writes.length ? inOne(writes)(reduced) : reduced;
    return whole === undefined ? emptyState(table) : whole;
  };
}) as unknown as CombineReducersAt;
