import type { Action } from 'redux';
import { fail } from '../error';
import { inOne, type Table, type Write } from '../table';
import { append, merge } from './collections';
import { insert, move, remove, set } from './direct';
import type { Edit } from './edit';
import { decode } from './json';
import { decodePath } from './paths';
import { checkedActions, type Payload, payloadOf } from './payload';
import { reset } from './reset';
import { increment, toggle } from './scalars';

type Reducer = (state: unknown, action: Action) => unknown;

const EDITS: Record<string, Edit> = {
  set,
  merge,
  append,
  increment,
  insert,
  move,
  remove,
  toggle,
  reset,
};

/** The fields that the payload of each kind of action must have. */
const FIELDS: Record<string, readonly (keyof Payload)[]> = {
  set: ['path', 'value'],
  merge: ['path', 'value'],
  append: ['path', 'value'],
  increment: ['path', 'value'],
  insert: ['path', 'value'],
  move: ['path', 'to'],
  remove: ['path'],
  toggle: ['path'],
  reset: ['path'],
  batch: ['actions'],
};

/** Other reducers often have actions of these names, so one that lacks a field is no mistake. */
const COMMON_VERBS: readonly string[] = ['insert', 'move'];

const MAX_NESTING = 1000;

/** A batch may hold the same batch many times, so a few objects can stand for any number of actions. */
const MAX_MEMBERS = 1_000_000;

const lackingField = (payload: Payload, verb: string): string | undefined =>
  FIELDS[verb].find((field) => payload[field] === undefined);

/** Whether some path slice could have made this action. */
function isPathAction(action: Action): boolean {
  const verb = action.type.slice(action.type.lastIndexOf('/') + 1);
  return Object.hasOwn(FIELDS, verb) && !lackingField(payloadOf(action), verb);
}

/**
 * The reducer of a slice. An action is the slice's own if it has one of its types, and the fields of
 * that type. `wrapped` gets every other action.
 */
export function createReducer(
  name: string,
  getInitialState: () => unknown,
  table: Table,
  wrapped?: Reducer,
): Reducer {
  const verbs = new Map(Object.keys(FIELDS).map((verb) => [`${name}/${verb}`, verb]));

  const ownVerbOf = (action: Action): string | undefined => {
    const verb = verbs.get(action.type);
    return verb && !lackingField(payloadOf(action), verb) ? verb : undefined;
  };

  const edit = (action: Action, verb: string): Write => {
    const { type } = action;
    const payload = payloadOf(action);
    const path = decodePath(payload.path, payload.markers, type);
    const value =
      verb === 'move'
        ? decodePath(payload.to, payload.toMarkers, type)
        : decode(payload.value, payload.restore, type, path);
    return EDITS[verb]({ type, path, value, table, getInitialState });
  };

  /** An action of the slice's type that nothing handles is taken for a broken one of its own. */
  const reduceOther: Reducer = (state, action) => {
    const next = wrapped ? wrapped(state, action) : state;
    const verb = verbs.get(action.type);
    if (!verb || !Object.is(next, state) || COMMON_VERBS.includes(verb)) return next;
    const fix = wrapped ? ": if it is the wrapped reducer's, give the slice another name" : '';
    const field = lackingField(payloadOf(action), verb);
    return fail('syntax', `${action.type} needs payload.${field}${fix}`);
  };

  /** No other reducer sees inside a batch, so an action meant for one would be lost in silence. */
  const passedOn =
    (member: Action, batch: Action): Write =>
    (state) => {
      const next = reduceOther(state, member);
      if (wrapped && !(Object.is(next, state) && isPathAction(member))) return next;
      const reason = `${batch.type} holds ${member.type}, which belongs to another reducer`;
      return fail('unsupported', reason);
    };

  /** The members of a batch and of those inside it, as one list, so that core's limits span them all. */
  const writesOf = (outermost: Action): Write[] => {
    const writes: Write[] = [];
    let count = 0;
    const add = (batch: Action, nesting: number): void => {
      if (nesting >= MAX_NESTING) fail('limit', `${batch.type} is nested over ${MAX_NESTING} deep`);
      for (const member of checkedActions(payloadOf(batch).actions, batch.type)) {
        if (++count > MAX_MEMBERS) fail('limit', `${batch.type} has over ${MAX_MEMBERS} actions`);
        const verb = ownVerbOf(member);
        if (verb === 'batch') add(member, nesting + 1);
        else writes.push(verb ? edit(member, verb) : passedOn(member, batch));
      }
    };
    add(outermost, 0);
    return writes;
  };

  return (state = getInitialState(), action) => {
    const verb = ownVerbOf(action);
    if (!verb) return reduceOther(state, action);
    return (verb === 'batch' ? inOne(writesOf(action)) : edit(action, verb))(state);
  };
}
