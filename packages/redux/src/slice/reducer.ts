import type { Action } from 'redux';
import { fail } from '../error';
import { inOne, type Table, type Write } from '../table';
import { append, merge } from './collections';
import { insert, move, remove, set } from './direct';
import type { Edit } from './edit';
import { decode } from './json';
import { checkedActions, checkedPath, payloadOf } from './payload';
import { reset } from './reset';
import { increment, toggle } from './scalars';

type Reducer = (state: unknown, action: Action) => unknown;

const WITH_VALUE: Record<string, Edit> = { set, merge, append, increment, insert };

const EDITS: Record<string, Edit> = { ...WITH_VALUE, remove, toggle, reset, move };

const MAX_NESTING = 1000;

const VERBS: readonly string[] = ['batch', ...Object.keys(EDITS)];

/**
 * Other reducers have actions of these names too. One is the slice's if it says `pathlens`, or if it
 * has both fields and no wrapped reducer could be meant.
 */
const SECOND_FIELD: Record<string, 'value' | 'to' | undefined> = { insert: 'value', move: 'to' };

/** Whether some path slice could have made this action. */
function isPathAction(action: Action): boolean {
  const verb = action.type.slice(action.type.lastIndexOf('/') + 1);
  const payload = payloadOf(action);
  const first = verb === 'batch' ? 'actions' : 'path';
  return (
    VERBS.includes(verb) &&
    payload[first] !== undefined &&
    payload[SECOND_FIELD[verb] ?? first] !== undefined
  );
}

/** The reducer of a slice. `wrapped` gets every action that is not the slice's own. */
export function createReducer(
  name: string,
  getInitialState: () => unknown,
  table: Table,
  wrapped?: Reducer,
): Reducer {
  const ownVerbs = new Map(VERBS.map((verb) => [`${name}/${verb}`, verb]));

  const verbOf = (action: Action): string | undefined => {
    const verb = ownVerbs.get(action.type);
    if (!verb || !(verb in SECOND_FIELD) || payloadOf(action).pathlens) return verb;
    return !wrapped && isPathAction(action) ? verb : undefined;
  };

  const edit = (action: Action, verb: string): Write => {
    const { type } = action;
    const payload = payloadOf(action);
    const path = checkedPath(payload.path, type);
    if (payload.value === undefined && verb in WITH_VALUE) {
      fail('syntax', `${type} needs payload.value`, path);
    }
    const value =
      verb === 'move'
        ? checkedPath(payload.to, type)
        : decode(payload.value, payload.restore, type, path);
    return EDITS[verb]({ type, path, value, table, getInitialState });
  };

  /** No other reducer sees inside a batch, so an action meant for one would be lost in silence. */
  const passedOn =
    (member: Action, batch: Action): Write =>
    (state) => {
      const next = wrapped?.(state, member);
      // The wrapped reducer's own `insert` or `move` may well change nothing.
      const foreign = isPathAction(member) && !ownVerbs.has(member.type);
      return !wrapped || (Object.is(next, state) && foreign)
        ? fail(
            'unsupported',
            `${batch.type} holds ${member.type}, which belongs to another reducer`,
          )
        : next;
    };

  /** A wrapped reducer that shares the slice's name may have a `counter/increment` of its own. */
  const leftToWrapped =
    (reducer: Reducer, action: Action): Write =>
    (state) => {
      const next = reducer(state, action);
      if (!Object.is(next, state)) return next;
      const fix = 'if it belongs to the wrapped reducer, give the slice another name';
      return fail('syntax', `${action.type} is not a path action and changed nothing: ${fix}`);
    };

  /** The write for an action that has one of the slice's own types. */
  const writeFor = (action: Action, verb: string, nesting: number): Write => {
    if (wrapped && !isPathAction(action)) return leftToWrapped(wrapped, action);
    if (verb !== 'batch') return edit(action, verb);
    if (nesting >= MAX_NESTING) fail('limit', `${action.type} is nested over ${MAX_NESTING} deep`);
    return inOne(
      checkedActions(payloadOf(action).actions, action.type).map((member) => {
        const own = verbOf(member);
        return own ? writeFor(member, own, nesting + 1) : passedOn(member, action);
      }),
    );
  };

  return (state = getInitialState(), action) => {
    const verb = verbOf(action);
    if (!verb) return wrapped ? wrapped(state, action) : state;
    return writeFor(action, verb, 0)(state);
  };
}
