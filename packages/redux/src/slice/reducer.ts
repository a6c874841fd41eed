import type { Action } from 'redux';
import { fail } from '../error';
import type { Table } from '../table';
import { append, merge } from './collections';
import type { Edit } from './edit';
import { decode } from './json';
import { checkedActions, checkedPath, payloadOf } from './payload';
import { reset } from './reset';
import { increment, toggle } from './scalars';

type Reducer = (state: unknown, action: Action) => unknown;

const set: Edit = (state, { path, value, table }) => table.set(state, path, value);

const remove: Edit = (state, { path, table }) => table.remove(state, path);

const WITH_VALUE: Record<string, Edit> = { set, merge, append, increment };

const PATH_ONLY: Record<string, Edit> = { remove, toggle, reset };

const MAX_NESTING = 1000;

const VERBS: readonly string[] = ['batch', ...Object.keys(WITH_VALUE), ...Object.keys(PATH_ONLY)];

/** Whether some path slice could have made this action. */
function isPathAction(action: Action): boolean {
  const verb = action.type.slice(action.type.lastIndexOf('/') + 1);
  return (
    VERBS.includes(verb) && payloadOf(action)[verb === 'batch' ? 'actions' : 'path'] !== undefined
  );
}

/** The reducer of a slice. `wrapped` gets every action that is not the slice's own. */
export function createReducer(
  name: string,
  initialState: unknown,
  table: Table,
  wrapped?: Reducer,
): Reducer {
  const ownVerbs = new Map(VERBS.map((verb) => [`${name}/${verb}`, verb]));

  const edit = (state: unknown, action: Action, verb: string): unknown => {
    const { type } = action;
    const payload = payloadOf(action);
    const path = checkedPath(payload.path, type);
    if (verb in WITH_VALUE && payload.value === undefined) {
      fail('syntax', `${type} needs payload.value`, path);
    }
    const value = decode(payload.value, payload.restore, type, path);
    const run = WITH_VALUE[verb] ?? PATH_ONLY[verb];
    const next = run(state, { type, path, value, table, initialState });
    return next === undefined
      ? fail('unsupported', `${type} cannot make the whole state undefined: use null`, path)
      : next;
  };

  const batch = (state: unknown, action: Action, nesting: number): unknown => {
    if (nesting > MAX_NESTING) fail('limit', `${action.type} is nested over ${MAX_NESTING} deep`);
    let current = state;
    for (const member of checkedActions(payloadOf(action).actions, action.type)) {
      const next = reduce(current, member, nesting);
      // No other reducer sees inside a batch, so an action meant for one would be lost in silence.
      if (
        !ownVerbs.has(member.type) &&
        (!wrapped || (Object.is(next, current) && isPathAction(member)))
      ) {
        fail(
          'unsupported',
          `${action.type} holds ${member.type}, which belongs to another reducer`,
        );
      }
      current = next;
    }
    return current;
  };

  const reduce = (state: unknown, action: Action, nesting: number): unknown => {
    const verb = ownVerbs.get(action.type);
    if (!verb) return wrapped ? wrapped(state, action) : state;
    if (wrapped && !isPathAction(action)) {
      // A wrapped reducer that shares the slice's name may have a `counter/increment` of its own.
      const next = wrapped(state, action);
      if (!Object.is(next, state)) return next;
      const fix = 'if it belongs to the wrapped reducer, give the slice another name';
      fail('syntax', `${action.type} is not a path action and changed nothing: ${fix}`);
    }
    return verb === 'batch' ? batch(state, action, nesting + 1) : edit(state, action, verb);
  };

  return (state = initialState, action) => reduce(state, action, 0);
}
